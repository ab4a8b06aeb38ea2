// The expected values are those of Python 3.11's `collections`, except that popping from nothing,
// or moving or deleting a missing key, does not throw here.
import fc from "fast-check";
import { expect, test } from "vitest";
import { chainMap } from "../../chapters/19-collections/lib/chain-map.ts";
import {
  count,
  difference,
  intersection,
  sum,
  union,
} from "../../chapters/19-collections/lib/counter.ts";
import { DefaultMap } from "../../chapters/19-collections/lib/default-map.ts";
import { Deque } from "../../chapters/19-collections/lib/deque.ts";
import { moveToEnd, popOldest } from "../../chapters/19-collections/lib/ordered.ts";

const mapOf = <V>(fields: Record<string, V>): Map<string, V> => new Map(Object.entries(fields));

test.each([
  ["aaab", "abb", ["a4 b3", "a2", "a1 b1", "a3 b2"]],
  ["ba", "cab", ["b2 a2 c1", "", "b1 a1", "b1 a1 c1"]],
  ["", "a", ["a1", "", "", "a1"]],
])("adds, subtracts, intersects and unites counts of %j and %j", (left, right, expected) => {
  const results = [sum, difference, intersection, union].map((combine) =>
    [...combine(count(left), count(right))].map((entry) => entry.join("")).join(" "),
  );
  expect(results).toEqual(expected);
});

test("a default map stores a new value on reading, and keeps a stored undefined", () => {
  const map = new DefaultMap<string, number[] | undefined>(() => []);
  map.set("none", undefined);
  map.get("a")?.push(1);
  expect([map.get("none"), map.get("a"), map.get("b")]).toEqual([undefined, [1], []]);
  expect([...map.keys()]).toEqual(["none", "a", "b"]);
});

test.each([
  ["abcde", 3, 0, "cde"],
  ["abc", 0, 1, ""],
  ["abc", 5, 7, "cab"],
  ["abc", 5, -7, "bca"],
  ["abcde", 3, 1, "ecd"],
])("a deque of %j, at most %i long, rotated by %i is %j", (items, maxLength, steps, expected) => {
  const deque = new Deque(items, maxLength);
  deque.rotate(steps);
  expect([...deque].join("")).toBe(expected);
});

test("a deque agrees with an array after every operation", () => {
  const method = fc.constantFrom("pushFront", "pushBack", "popFront", "popBack", "rotate");
  const operations = fc.array(fc.tuple(method, fc.integer({ min: -5, max: 5 })));
  fc.assert(
    fc.property(fc.constantFrom(0, 1, 3, Infinity), operations, (maxLength, steps) => {
      const deque = new Deque<number>([], maxLength);
      const model: number[] = [];
      for (const [name, n] of steps) {
        const result = deque[name](n);
        if (name === "popFront") expect(result).toBe(model.shift());
        if (name === "popBack") expect(result).toBe(model.pop());
        if (name === "pushFront" && model.unshift(n) > maxLength) model.pop();
        if (name === "pushBack" && model.push(n) > maxLength) model.shift();
        if (name === "rotate") model.unshift(...model.splice(-n % model.length));
        expect([...deque]).toEqual(model);
      }
    }),
  );
});

test("an ordered map moves a key only when told to", () => {
  const map = mapOf({ a: 1, b: 2, c: 3 }).set("a", 4);
  moveToEnd(map, "b");
  moveToEnd(map, "missing");
  const popped = Array.from({ length: 4 }, () => popOldest(map));
  expect(popped).toEqual([["a", 4], ["c", 3], ["b", 2], undefined]);
});

test("a chain map lists the lowest layer's keys first, and changes only the top", () => {
  const below = mapOf<number | undefined>({ c: 3, a: 1 });
  const chain = chainMap(mapOf<number | undefined>({ b: 2, a: undefined }), below);
  expect([...chain.keys()]).toEqual(["c", "a", "b"]);
  expect(chain.get("a")).toBeUndefined();
  chain.set("c", 0);
  expect([chain.get("c"), below.get("c")]).toEqual([0, 3]);
  expect([chain.delete("a"), chain.delete("a"), chain.get("a")]).toEqual([true, false, 1]);
});
