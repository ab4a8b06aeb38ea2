import { settle, trace } from "foldlings/kit";

// #region check
export async function check(page: string): Promise<number> {
  trace.step("start", page);
  await settle(); // stands in for the network
  if (page === "/big") await settle();
  trace.step("finish", page);
  return page === "/old" ? 404 : 200;
}
// #endregion
