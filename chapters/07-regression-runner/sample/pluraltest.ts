import assert from "node:assert/strict";
import { plural } from "./plural.ts";

const nouns = [
  { one: "box", many: "boxes" },
  { one: "city", many: "cities" },
  { one: "day", many: "days" },
];

export const tests = nouns.map(({ one, many }) => ({
  title: `${one} becomes ${many}`,
  run: () => assert.equal(plural(one), many),
}));
