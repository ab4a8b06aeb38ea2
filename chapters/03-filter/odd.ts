// Dive Into Python, example 16.7.
// #region three-ways
import { show } from "foldlings/kit";

const numbers = [1, 2, 3, 5, 9, 10, 256, -3];
const isOdd = (n: number): boolean => n % 2 !== 0;

const kept: number[] = [];
for (const n of numbers) {
  if (isOdd(n)) kept.push(n);
}
console.log("loop:", show(kept));

const filtered = numbers.filter(isOdd);
console.log("filter:", show(filtered));

const joined = numbers.flatMap((n) => (isOdd(n) ? [n] : []));
console.log("flatMap:", show(joined));
// #endregion
