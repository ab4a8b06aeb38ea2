import { show } from "foldlings/kit";
import { count, difference, intersection, sum, union } from "./lib/counter.ts";

// #region arithmetic
const left = count("aaab");
const right = count("abb");

console.log("sum:", show(sum(left, right)));
console.log("difference:", show(difference(left, right)));
console.log("intersection:", show(intersection(left, right)));
console.log("union:", show(union(left, right)));
// #endregion
