import { trace } from "foldlings/kit";

// #region steps
const isOdd = trace.filter("isOdd", (n: number) => n % 2 !== 0);

console.log([1, 2, 3, 10, -3].filter(isOdd));
// #endregion
