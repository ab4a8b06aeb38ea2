import { Fuzzy } from "./types/fuzzy.ts";

// #region compare
const a = new Fuzzy(29);
const b = new Fuzzy(20);

console.log(Number(a), Number(b));
console.log(a <= b, a >= b, a === b);
console.log(new Set([a, b]).size);
// #endregion
