import { trace } from "foldlings/kit";

// #region steps
const isSale = trace.filter("isSale", (mugs: number) => mugs > 0);
const toPounds = trace.map("toPounds", (mugs: number) => mugs * 6);
const add = trace.reduce("add", (sum: number, n: number) => sum + n);

const till = [2, -1, 5, 1];

console.log(till.filter(isSale).map(toPounds).reduce(add, 0));
// #endregion
