import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { type List, reverse } from "./exercise.ts";

function listOf<T>(items: readonly T[]): List<T> {
  return items.reduceRight<List<T>>((rest, first) => ({ first, rest }), null);
}

function itemsOf<T>(list: List<T>): T[] {
  return list === null ? [] : [list.first, ...itemsOf(list.rest)];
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

test("an item that is undefined, false or empty is not the end either", () => {
  const items = [1, undefined, false, "", 2];
  expect(reverse(listOf(items))).toEqual(listOf(items.toReversed()));
});

test("keeps an item whole when it is an array or a list", () => {
  const items = [[1, 2], [], listOf([3, 4])];
  expect(reverse(listOf(items))).toEqual(listOf(items.toReversed()));
});

test("the new list holds the items themselves, not copies", () => {
  const [older, newer] = [{ typed: "a" }, { typed: "b" }];
  const reversed = reverse(listOf([newer, older]));
  expect(reversed?.first).toBe(older);
  expect(reversed?.rest?.first).toBe(newer);
});

test("reverses a list of 200 items", () => {
  const items = Array.from({ length: 200 }, (_, index) => index);
  expect(itemsOf(reverse(listOf(items)))).toEqual(items.toReversed());
});

test("keeps the type of the items", () => {
  expectTypeOf(reverse(listOf(["a"]))).toEqualTypeOf<List<string>>();
});

test("leaves its input unchanged (build new links)", () => {
  expectUnchanged(listOf([1, 2, 3]), (list) => reverse(list));
});

test("agrees with reversing an array", () => {
  fc.assert(
    fc.property(fc.array(awkward.value(), { maxLength: 6 }), (items) => {
      expect(reverse(listOf(items))).toEqual(listOf(items.toReversed()));
    }),
  );
});
