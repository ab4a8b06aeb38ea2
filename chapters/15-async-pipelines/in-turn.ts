import { check } from "./web/check.ts";

// #region in-turn
const statuses: number[] = [];
for (const page of ["/big", "/old", "/faq"]) {
  statuses.push(await check(page));
}
console.log(statuses);
// #endregion
