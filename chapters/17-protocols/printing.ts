import { Duration } from "./types/duration.ts";

// #region use
const steps = [new Duration(90), Duration.minutes(2)];
const total = steps.reduce((sum, step) => sum.plus(step), Duration.zero);

console.log(`took ${total}`);
console.log(JSON.stringify({ total }));
console.log(Object.keys(total));
// #endregion
