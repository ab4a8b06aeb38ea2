import assert from "node:assert/strict";
import { fromRoman, toRoman } from "./roman.ts";

// #region tests
const writing = [
  { title: "writes 1994", run: () => assert.equal(toRoman(1994), "MCMXCIV") },
  { title: "refuses 0", run: () => assert.throws(() => toRoman(0)) },
  { title: "refuses 4000", run: () => assert.throws(() => toRoman(4000)) },
];

const reading = [
  { title: "reads XLII", run: () => assert.equal(fromRoman("XLII"), 42) },
  { title: "refuses IIII", run: () => assert.throws(() => fromRoman("IIII")) },
];

function roundTrip() {
  for (let n = 1; n <= 3999; n++) assert.equal(fromRoman(toRoman(n)), n);
}

export const tests = [
  { title: "toRoman", tests: writing },
  { title: "fromRoman", tests: reading },
  { title: "1 to 3999 survive a round trip", run: roundTrip },
];
// #endregion
