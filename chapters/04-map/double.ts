// Dive Into Python, example 16.10.
import { show } from "foldlings/kit";

// #region three-ways
const numbers = [1, 2, 3, 5, 9, 10, 256, -3];
const double = (n: number): number => n * 2;

const pushed: number[] = [];
for (const n of numbers) {
  pushed.push(double(n));
}
console.log("loop:", show(pushed));

console.log("map:", show(numbers.map(double)));

console.log("Array.from:", show(Array.from(numbers, double)));
// #endregion
