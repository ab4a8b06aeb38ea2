import { memoize } from "./tools/memoize.ts";

// #region stairs
let plainCalls = 0;
function plain(stairs: number): number {
  plainCalls += 1;
  return stairs < 2 ? 1 : plain(stairs - 1) + plain(stairs - 2);
}
const wrapped = memoize(plain);

let wovenCalls = 0;
const woven = memoize((stairs: number): number => {
  wovenCalls += 1;
  return stairs < 2 ? 1 : woven(stairs - 1) + woven(stairs - 2);
});

console.log(`wrapped: ${wrapped(25)} ways, ${plainCalls} calls`);
console.log(`woven: ${woven(25)} ways, ${wovenCalls} calls`);
// #endregion
