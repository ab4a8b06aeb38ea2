import assert from "node:assert/strict";
import { generate } from "./kgp.ts";

const grammar = {
  claim: ["<thing> precedes <thing>", "<thing> is an illusion"],
  thing: ["reason", "time"],
};
const first = () => 0;
const last = () => 0.99;

export const tests = [
  {
    title: "expands rules within rules",
    run: () => {
      const claim = (random: () => number) =>
        generate(grammar, "<claim>", random);
      assert.equal(claim(first), "reason precedes reason");
      assert.equal(claim(last), "time is an illusion");
    },
  },
  {
    title: "refuses an unknown rule",
    run: () => assert.throws(() => generate(grammar, "<proof>"), RangeError),
  },
];
