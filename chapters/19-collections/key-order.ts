import { moveToEnd, popOldest } from "./lib/ordered.ts";

// #region order
const lastSeen = new Map([
  ["web", 1],
  ["db", 2],
  ["cache", 3],
]);

lastSeen.set("web", 4);
console.log("after set:", ...lastSeen.keys());

moveToEnd(lastSeen, "web");
console.log("after moveToEnd:", ...lastSeen.keys());
console.log("silent for longest:", popOldest(lastSeen));
// #endregion
