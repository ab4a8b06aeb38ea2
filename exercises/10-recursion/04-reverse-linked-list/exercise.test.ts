import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { type List, reverse } from "./exercise.ts";

function listOf<T>(items: readonly T[]): List<T> {
  return items.reduceRight<List<T>>((rest, first) => ({ first, rest }), null);
}

test("reverses a list", () => {
  expect(reverse(listOf(["c", "b", "a"]))).toEqual(listOf(["a", "b", "c"]));
});

test("the reverse of the empty list is the empty list", () => {
  expect(reverse(null)).toBeNull();
});

test("an item that is null or 0 is not the end of the list", () => {
  expect(reverse(listOf([0, null, 1]))).toEqual(listOf([1, null, 0]));
});

test("keeps the type of the items", () => {
  expectTypeOf(reverse(listOf(["a"]))).toEqualTypeOf<List<string>>();
});

test("leaves its input unchanged (build new links)", () => {
  expectUnchanged(listOf([1, 2, 3]), (list) => reverse(list));
});

test("agrees with reversing an array", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(9), { maxLength: 6 }), (items) => {
      expect(reverse(listOf(items))).toEqual(listOf(items.toReversed()));
    }),
  );
});
