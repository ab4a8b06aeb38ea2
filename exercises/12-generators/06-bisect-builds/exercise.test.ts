import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { bisect, type Verdict } from "./exercise.ts";

/** Answers truthfully, and gives up after 20 questions. */
function play(good: number, bad: number, firstBroken: number) {
  const search = bisect(good, bad);
  const asked: unknown[] = [];
  let step = search.next();
  while (!step.done && asked.length < 20) {
    asked.push(step.value);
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
});

test("asks nothing when the two builds are neighbours", () => {
  expect(bisect(4, 5).next()).toEqual({
    value: { firstBroken: 5 },
    done: true,
  });
});

test("yields numbers, returns a verdict and is sent booleans", () => {
  const search = bisect(0, 8);
  const step = search.next();
  if (step.done) expectTypeOf(step.value).toEqualTypeOf<Verdict>();
  else expectTypeOf(step.value).toEqualTypeOf<number>();
  // @ts-expect-error an answer that is not a boolean must not be accepted
  search.next("broken");
});

test("finds any of 64 builds in six questions", () => {
  fc.assert(
    fc.property(fc.integer({ min: 101, max: 164 }), (firstBroken) => {
      const { asked, result } = play(100, 164, firstBroken);
      expect(result).toEqual({ firstBroken });
      expect(asked.length).toBe(6);
    }),
  );
});
