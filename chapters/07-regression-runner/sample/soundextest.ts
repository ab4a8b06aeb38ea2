import assert from "node:assert/strict";
import { soundex } from "./soundex.ts";

export const tests = [
  {
    title: "gives Pilgrim the code P426",
    run: () => assert.equal(soundex("Pilgrim"), "P426"),
  },
  {
    title: "hears flour and flower alike",
    run: () => assert.equal(soundex("flour"), soundex("flower")),
  },
];
