import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { dropMissing } from "./exercise.ts";

test("drops null and undefined", () => {
  expect(dropMissing(["dark", null, "en", undefined])).toEqual(["dark", "en"]);
});

test("keeps 0, which is falsy but not missing", () => {
  expect(dropMissing([0, null, 7])).toEqual([0, 7]);
});

test("keeps false, the empty string and NaN", () => {
  expect(dropMissing([false, "", Number.NaN])).toEqual([false, "", Number.NaN]);
});

test("keeps values that only look missing, such as 0n or the text 'null'", () => {
  for (const value of ["null", "undefined", " ", 0n, -0, Infinity, {}]) {
    expect(dropMissing([value])).toEqual([value]);
  }
});

test("keeps an array whole, even if it is empty or holds null", () => {
  expect(dropMissing([[1, 2], [], null, [null]])).toEqual([[1, 2], [], [null]]);
});

test("keeps an object or a function itself, not a copy", () => {
  for (const value of [{ theme: null }, new Date(0), () => 1, Symbol("id")]) {
    expect(dropMissing([null, value])[0]).toBe(value);
  }
});

test("gives an empty array when everything is missing", () => {
  expect(dropMissing([null, undefined])).toEqual([]);
});

test("finds the one value that follows 20,000 nulls", () => {
  const values: (number | null)[] = Array(20_001).fill(null);
  values[20_000] = 7;
  expect(dropMissing(values)).toEqual([7]);
});

test("leaves null and undefined out of the result's type", () => {
  const volumes: (number | null | undefined)[] = [3, null];
  expectTypeOf(dropMissing(volumes)).toEqualTypeOf<number[]>();
});

test("leaves its input unchanged", () => {
  expectUnchanged([2, null, 1], dropMissing);
});

test("keeps every value that is there, in order", () => {
  const missing: unknown[] = [null, undefined];
  fc.assert(
    fc.property(fc.array(awkward.value()), (values) => {
      const present = values.filter((value) => !missing.includes(value));
      expect(dropMissing(values)).toEqual(present);
    }),
  );
});
