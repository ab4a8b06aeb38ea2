import { settle, trace } from "foldlings/kit";

// #region order
async function pretendToLoad(name: string): Promise<string> {
  trace.step("start", name);
  if (name === "pdf") await settle(); // the slow one
  return name;
}

const pending = ["pdf", "csv", "json"].map(async (name) =>
  trace.step("finish", await pretendToLoad(name)),
);
console.log(await Promise.all(pending));
// #endregion
