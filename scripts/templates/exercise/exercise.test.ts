import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { longWords } from "./exercise.ts";

test("keeps the long words", () => {
  expect(longWords(["a", "fold", "filter"])).toEqual(["fold", "filter"]);
});

test("drops a word of exactly three letters", () => {
  expect(longWords(["map"])).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["reduce", "a", "fold"], longWords);
});

test("keeps every long word, in order", () => {
  const long = fc.array(fc.constantFrom("fold", "curry", "compose"));
  fc.assert(
    fc.property(long, (words) => {
      expect(longWords(words)).toEqual(words);
    }),
  );
});
