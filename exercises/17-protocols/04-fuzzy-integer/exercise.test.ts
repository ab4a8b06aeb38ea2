import fc from "fast-check";
import { expect, test } from "vitest";
import { Fuzzy } from "./exercise.ts";

const fuzzy = (n: number) => new Fuzzy(n);

test("drops the low four bits", () => {
  expect([29, 20, 15, 16, 32].map(fuzzy).map(Number)).toEqual([
    16, 16, 0, 16, 32,
  ]);
});

test("rounds a negative number down, not towards zero", () => {
  expect([-1, -16, -17].map(fuzzy).map(Number)).toEqual([-16, -16, -32]);
});

test("copes with more than 32 bits (what does & do to them?)", () => {
  expect(Number(fuzzy(3_000_000_007))).toBe(3_000_000_000);
  expect(Number(fuzzy(2 ** 53 - 1))).toBe(2 ** 53 - 16);
});

test("admits to being fuzzy in a string", () => {
  expect([`${fuzzy(29)}`, String(fuzzy(-1))]).toEqual(["~16", "~-16"]);
});

test("is a number to + (which hint does it give?)", () => {
  // @ts-expect-error TypeScript allows no arithmetic on an object
  expect(fuzzy(29) + 1).toBe(17);
});

test("equals a Fuzzy that rounds to the same number", () => {
  expect([20, 32, 15].map((n) => fuzzy(29).equals(fuzzy(n)))).toEqual([
    true,
    false,
    false,
  ]);
});

test("equals nothing but a Fuzzy, and does not throw", () => {
  const others = [16, "~16", null, undefined, {}];
  expect(others.filter((other) => fuzzy(16).equals(other))).toEqual([]);
});

test("sorts by size with compare, and ties equal ones", () => {
  const sorted = [100, 40, 20].map(fuzzy).toSorted(Fuzzy.compare);
  expect(sorted.map(Number)).toEqual([16, 32, 96]);
  expect(Math.abs(Fuzzy.compare(fuzzy(29), fuzzy(20)))).toBe(0);
});

test("agrees with the same bit mask on a bigint", () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), (n) => {
      expect(Number(fuzzy(n))).toBe(Number(BigInt(n) & ~15n));
    }),
  );
});
