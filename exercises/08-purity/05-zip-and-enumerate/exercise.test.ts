import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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
  expect(zip([undefined, 1], [null, undefined])).toEqual([
    [undefined, null],
    [1, undefined],
  ]);
});

test("zip gives a repeated item its own partner", () => {
  expect(zip(["web", "web"], ports)).toEqual([
    ["web", 80],
    ["web", 5432],
  ]);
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
  expect(enumerate(hosts, 5)).toEqual([
    [5, "web"],
    [6, "db"],
  ]);
});

test("enumerate counts every item, even a missing or repeated one", () => {
  expect(enumerate([undefined, null, null])).toEqual([
    [0, undefined],
    [1, null],
    [2, null],
  ]);
});

test("the pairs hold the items themselves, not copies", () => {
  const host = { port: 80 };
  expect(zip([host], [1])[0][0]).toBe(host);
  expect(zip([1], [host])[0][1]).toBe(host);
  expect(enumerate([host])[0][1]).toBe(host);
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

test("both pair up any items, whatever the lengths and the start", () => {
  const items = fc.array(awkward.value(), { maxLength: 5 });
  fc.assert(
    fc.property(items, items, awkward.integer(), (left, right, start) => {
      const pairs = left.map((item, i) => [item, right[i]]);
      const counted = left.map((item, i) => [start + i, item]);
      expect(zip(left, right)).toEqual(pairs.slice(0, right.length));
      expect(enumerate(left, start)).toEqual(counted);
    }),
  );
});
