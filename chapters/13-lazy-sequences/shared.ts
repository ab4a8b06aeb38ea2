import { count } from "./lazy/sources.ts";
import { take } from "./lazy/steps.ts";

// #region shared
const tickets = count(1);

console.log("morning:", [...take(tickets, 2)]);
console.log("afternoon:", [...take(tickets, 2)]);
// #endregion
