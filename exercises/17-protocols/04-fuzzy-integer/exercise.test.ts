import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, test } from "vitest";
import { Fuzzy } from "./exercise.ts";

const fuzzy = (n: number) => new Fuzzy(n);
// Adding 0 turns -0 into 0, so that either will do.
const rounded = (n: number) => Number(fuzzy(n)) + 0;

test("drops the low four bits", () => {
  expect([29, 20, 15, 16, 32].map(rounded)).toEqual([16, 16, 0, 16, 32]);
});

test("rounds a negative number down, not towards zero", () => {
  expect([-1, -16, -17].map(rounded)).toEqual([-16, -16, -32]);
});

test("copes with more than 32 bits (what does & do to them?)", () => {
  expect(Number(fuzzy(3_000_000_007))).toBe(3_000_000_000);
  expect(Number(fuzzy(2 ** 53 - 1))).toBe(2 ** 53 - 16);
  expect(Number(fuzzy(-3_000_000_007))).toBe(-3_000_000_016);
  expect(Number(fuzzy(15 - 2 ** 53))).toBe(-(2 ** 53));
});

test("admits to being fuzzy in a string", () => {
  expect([`${fuzzy(29)}`, String(fuzzy(-1))]).toEqual(["~16", "~-16"]);
});

test("writes zero and large numbers as plain digits after the ~", () => {
  expect(`${fuzzy(5)} ${fuzzy(3_000_000_007)}`).toBe("~0 ~3000000000");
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

test("equals a Fuzzy of a subclass too (what does instanceof say?)", () => {
  class FileSize extends Fuzzy {}
  expect(fuzzy(29).equals(new FileSize(20))).toBe(true);
});

test("counts 0 and -0 as the same number", () => {
  expect(fuzzy(-0).equals(fuzzy(5))).toBe(true);
});

test("equals nothing but a Fuzzy, and does not throw", () => {
  const others = [16, "~16", null, undefined, {}];
  expect(others.filter((other) => fuzzy(16).equals(other))).toEqual([]);
});

test("does not equal another kind of object that converts to 16", () => {
  const lookalike = {
    [Symbol.toPrimitive]: (hint: string) => (hint === "string" ? "~16" : 16),
  };
  const others = [[16], new Date(16), lookalike];
  expect(others.filter((other) => fuzzy(16).equals(other))).toEqual([]);
});

test("does not throw on a value that cannot be converted", () => {
  const others = [Symbol("size"), Object.create(null)];
  expect(others.filter((other) => fuzzy(16).equals(other))).toEqual([]);
});

test("sorts by size with compare, and ties equal ones", () => {
  const sorted = [100, 40, 20].map(fuzzy).toSorted(Fuzzy.compare);
  expect(sorted.map(Number)).toEqual([16, 32, 96]);
  expect(Math.abs(Fuzzy.compare(fuzzy(29), fuzzy(20)))).toBe(0);
});

test("compares both ways round, and puts negative numbers first", () => {
  const [small, large] = [fuzzy(-100), fuzzy(20)];
  expect(Fuzzy.compare(small, large)).toBeLessThan(0);
  expect(Fuzzy.compare(large, small)).toBeGreaterThan(0);
});

test("tells apart numbers that differ only in sign, or beyond 32 bits", () => {
  expect(fuzzy(16).equals(fuzzy(-16))).toBe(false);
  expect(fuzzy(2 ** 32).equals(fuzzy(0))).toBe(false);
  expect(Fuzzy.compare(fuzzy(2 ** 32), fuzzy(0))).toBeGreaterThan(0);
});

test("agrees with the same bit mask on a bigint", () => {
  const integer = fc.oneof(awkward.integer(), fc.maxSafeInteger());
  const masked = (n: number) => Number(BigInt(n) & ~15n);
  fc.assert(
    fc.property(integer, integer, (a, b) => {
      expect({
        number: rounded(a),
        text: `${fuzzy(a)}`,
        equals: fuzzy(a).equals(fuzzy(b)),
        order: Math.sign(Fuzzy.compare(fuzzy(a), fuzzy(b))) + 0,
      }).toEqual({
        number: masked(a),
        text: `~${masked(a)}`,
        equals: masked(a) === masked(b),
        order: Math.sign(masked(a) - masked(b)),
      });
    }),
  );
});
