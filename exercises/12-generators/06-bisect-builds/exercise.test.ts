import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { bisect } from "./exercise.ts";

/** Answers truthfully, and gives up after 60 questions. */
function play(good: number, bad: number, firstBroken: number) {
  const search = bisect(good, bad);
  const asked: unknown[] = [];
  let step = search.next();
  while (!step.done && asked.length < 60) {
    // Adding 0 turns -0 into 0, since either will do.
    asked.push(typeof step.value === "number" ? step.value + 0 : step.value);
    step = search.next(Number(step.value) >= firstBroken);
  }
  return { asked, result: step.value };
}

test("returns the verdict after asking about the builds between", () => {
  expect(play(10, 14, 13)).toEqual({
    asked: [12, 13],
    result: { firstBroken: 13 },
  });
});

test("looks earlier after a broken build, and later after a good one", () => {
  expect(play(0, 8, 1).asked).toEqual([4, 2, 1]);
  expect(play(0, 8, 8).asked).toEqual([4, 6, 7]);
});

test("rounds the halfway point down", () => {
  expect(play(0, 7, 7).asked).toEqual([3, 5, 6]);
  expect(play(1, 5, 2).asked).toEqual([3, 2]);
});

test("rounds down below zero too, and not towards zero", () => {
  expect(play(-7, 0, 0).asked).toEqual([-4, -2, -1]);
});

test("copes with large build numbers (>> and | keep only 32 bits)", () => {
  expect(bisect(0, 20_000_000_000).next().value).toBe(10_000_000_000);
  expect(play(0, 2 ** 40, 5).result).toEqual({ firstBroken: 5 });
});

test("asks nothing when the two builds are neighbours", () => {
  expect(bisect(4, 5).next()).toEqual({
    value: { firstBroken: 5 },
    done: true,
  });
});

test("two searches can take turns", () => {
  const [first, second] = [bisect(0, 8), bisect(100, 108)];
  first.next();
  second.next();
  expect([first.next(true).value, second.next(false).value]).toEqual([2, 106]);
});

test("yields numbers, returns a verdict and is sent booleans", () => {
  const search = bisect(0, 8);
  const step = search.next();
  if (step.done)
    expectTypeOf(step.value).toEqualTypeOf<{ firstBroken: number }>();
  else expectTypeOf(step.value).toEqualTypeOf<number>();
  // @ts-expect-error an answer that is not a boolean must not be accepted
  search.next("broken");
  // @ts-expect-error a number must not be accepted as an answer
  search.next(1);
  // @ts-expect-error undefined must not be accepted as an answer
  search.next(undefined);
  // @ts-expect-error null must not be accepted as an answer
  search.next(null);
});

test("finds any broken build, asking about the halfway point each time", () => {
  const gaps = awkward.integer({ min: 0, max: 1000 });
  fc.assert(
    fc.property(awkward.integer(), gaps, gaps, (good, alsoGood, alsoBad) => {
      const firstBroken = good + alsoGood + 1;
      const bad = firstBroken + alsoBad;
      const halving = (low: number, gap: number): number[] => {
        if (gap === 1) return [];
        const half = Math.floor(gap / 2);
        return low + half >= firstBroken
          ? [low + half, ...halving(low, half)]
          : [low + half, ...halving(low + half, gap - half)];
      };
      expect(play(good, bad, firstBroken)).toEqual({
        asked: halving(good, bad - good),
        result: { firstBroken },
      });
    }),
  );
});
