import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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

test("scores can be negative, or differ by a fraction", () => {
  expect(highestScoring([-3, -1, -2], itself)).toBe(-1);
  expect(highestScoring([0.25, 0.5], itself)).toBe(0.5);
});

test("finds an item even if every score is -Infinity", () => {
  expect(highestScoring(["a", "b"], () => -Infinity)).toBe("a");
});

test("any value can be the best item, even 0, null or undefined", () => {
  for (const best of awkward.values()) {
    const score = (item: unknown): number => (Object.is(item, best) ? 1 : 0);
    expect(highestScoring([best, "other"], score)).toBe(best);
    expect(highestScoring(["other", best], score)).toBe(best);
  }
});

test("gives score the item and nothing else", () => {
  expect(highestScoring(["9", "10", "8"], Number.parseInt)).toBe("10");
});

test("copes with 150,000 items (a call cannot take that many arguments)", () => {
  const scores: number[] = Array(150_000).fill(1);
  scores[149_999] = 2;
  expect(highestScoring(scores, itself)).toBe(2);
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
  // @ts-expect-error a score that returns a boolean must not be accepted
  highestScoring(["map"], (word: string) => word === "map");
  // @ts-expect-error a score that may return undefined must not be accepted
  highestScoring(["map"], (word: string) => word.codePointAt(0));
  // @ts-expect-error a score that returns a bigint must not be accepted
  highestScoring(["map"], (word: string) => BigInt(word.length));
  // @ts-expect-error a score that suits only some items must not be accepted
  highestScoring(["map", 2], length);
});

test("leaves its input unchanged", () => {
  expectUnchanged([2, 3, 1], (items) => highestScoring(items, itself));
});

test("finds the first item with the highest score, whatever the scores", () => {
  const score = fc.oneof(fc.constantFrom(0, -1, 0.25, 0.5), awkward.number());
  fc.assert(
    fc.property(fc.array(score), (scores) => {
      const items = scores.map((points, index) => ({ index, points }));
      const best = items[scores.indexOf(Math.max(...scores))];
      expect(
        highestScoring(items, (item: { points: number }) => item.points),
      ).toEqual(best);
    }),
  );
});
