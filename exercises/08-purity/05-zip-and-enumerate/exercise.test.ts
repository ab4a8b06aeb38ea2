import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { enumerate, zip } from "./exercise.ts";

const hosts: readonly string[] = ["web", "db"];
const ports: readonly number[] = [80, 5432];

test("zip pairs items by position", () => {
  expect(zip(hosts, ports)).toEqual([
    ["web", 80],
    ["db", 5432],
  ]);
});

test("zip stops at the end of the shorter array, on either side", () => {
  expect(zip(hosts, [80])).toEqual([["web", 80]]);
  expect(zip(["web"], ports)).toEqual([["web", 80]]);
  expect(zip(hosts, [])).toEqual([]);
});

test("zip treats undefined as an item like any other", () => {
  expect(zip([undefined], [undefined])).toEqual([[undefined, undefined]]);
});

test("enumerate counts from 0 unless told otherwise", () => {
  expect(enumerate(hosts)).toEqual([
    [0, "web"],
    [1, "db"],
  ]);
  expect(enumerate([])).toEqual([]);
});

test("start moves the count, and skips no items", () => {
  expect(enumerate(["web"], 5)).toEqual([[5, "web"]]);
  expect(enumerate(["web"], -1)).toEqual([[-1, "web"]]);
});

test("the pairs are tuples that remember their types", () => {
  expectTypeOf(zip(hosts, ports)).toEqualTypeOf<[string, number][]>();
  expectTypeOf(zip(ports, hosts)).toEqualTypeOf<[number, string][]>();
  expectTypeOf(enumerate(hosts)).toEqualTypeOf<[number, string][]>();
  expectTypeOf(enumerate(ports)).toEqualTypeOf<[number, number][]>();
});

test("leaves its inputs unchanged", () => {
  expectUnchanged({ a: [3, 1, 2], b: [5, 4] }, ({ a, b }) => [
    zip(a, b),
    zip(b, a),
    enumerate(a),
  ]);
});

test("enumerating is zipping with a long enough count", () => {
  const count = Array.from({ length: 9 }, (_, index) => index);
  fc.assert(
    fc.property(fc.array(fc.nat(99), { maxLength: 8 }), (items) => {
      expect(enumerate(items)).toEqual([...items.entries()]);
      expect(zip(count, items)).toEqual([...items.entries()]);
    }),
  );
});
