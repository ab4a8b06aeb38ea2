import { filter, filterFalse, takeWhile } from "./lazy/steps.ts";

// #region questions
const sizes = [1, 4, 6, 4, 1];
const isSmall = (size: number): boolean => size < 5;

console.log("filter:", [...filter(sizes, isSmall)]);
console.log("filterFalse:", [...filterFalse(sizes, isSmall)]);
console.log("takeWhile:", [...takeWhile(sizes, isSmall)]);
// #endregion
