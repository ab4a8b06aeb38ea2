import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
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

test("gives an empty array when everything is missing", () => {
  expect(dropMissing([null, undefined])).toEqual([]);
});

test("leaves null and undefined out of the result's type", () => {
  const volumes: (number | null | undefined)[] = [3, null];
  expectTypeOf(dropMissing(volumes)).toEqualTypeOf<number[]>();
});

test("leaves its input unchanged", () => {
  expectUnchanged([2, null, 1], dropMissing);
});

test("keeps every value that is there, in order", () => {
  const value = fc.constantFrom(0, 1, "", "on", false, true, null, undefined);
  fc.assert(
    fc.property(fc.array(value), (values) => {
      const present = values.filter((v) =>
        ["number", "string", "boolean"].includes(typeof v),
      );
      expect(dropMissing(values)).toEqual(present);
    }),
  );
});
