import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { highestScoring } from "./exercise.ts";

const length = (word: string): number => word.length;
const itself = (n: number): number => n;

test("finds the item with the highest score", () => {
  const words: readonly string[] = ["map", "filter", "sort"];
  expect(highestScoring(words, length)).toBe("filter");
});

test("keeps the earliest item in a tie", () => {
  expect(highestScoring(["a", "get", "put"], length)).toBe("get");
});

test("gives undefined when there are no items", () => {
  const none: string[] = [];
  expect(highestScoring(none, length)).toBeUndefined();
});

test("the result has the type of an item, or is undefined", () => {
  const word = highestScoring(["map"], length);
  expectTypeOf(word).toEqualTypeOf<string | undefined>();
  const request = highestScoring([{ ms: 9 }], (r: { ms: number }) => r.ms);
  expectTypeOf(request).toEqualTypeOf<{ ms: number } | undefined>();
});

test("score must suit the items, and must return a number", () => {
  // @ts-expect-error a score for strings must not be accepted for numbers
  highestScoring([1, 2], length);
  // @ts-expect-error a score that returns a string must not be accepted
  highestScoring(["map"], (word: string) => word);
});

test("leaves its input unchanged", () => {
  expectUnchanged([2, 3, 1], (items) => highestScoring(items, itself));
});

test("agrees with Math.max when numbers are their own scores", () => {
  const lists = fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 1 });
  fc.assert(
    fc.property(lists, (items) => {
      expect(highestScoring(items, itself)).toBe(Math.max(...items));
    }),
  );
});
