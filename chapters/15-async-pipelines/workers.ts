import { check } from "./web/check.ts";

// #region workers
const queue = ["/big", "/old", "/faq", "/shop"].values();

async function worker(): Promise<void> {
  for (const page of queue) await check(page);
}

await Promise.all([worker(), worker()]);
// #endregion
