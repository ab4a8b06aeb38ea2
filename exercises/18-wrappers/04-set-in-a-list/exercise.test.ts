import fc from "fast-check";
import { countPulls, expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { ListSet } from "./exercise.ts";

const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
const setOf = (items: Iterable<string>) => new ListSet(items, same);

test("asks your function whether it has an item", () => {
  const tags = setOf(["Sale", "new"]);
  expect(["SALE", "new", "gift"].filter((tag) => tags.has(tag))).toEqual([
    "SALE",
    "new",
  ]);
});

test("keeps the first of items that are the same, in order", () => {
  const tags = setOf(["sale", "new", "SALE"]);
  expect([[...tags], tags.size]).toEqual([["sale", "new"], 2]);
});

test("holds falsy items, even undefined", () => {
  const odd = new ListSet([0, undefined, 0, undefined], Object.is);
  expect([odd.has(0), odd.has(undefined), odd.size]).toEqual([true, true, 2]);
});

test("reads its source once, and can be looped over twice", () => {
  const tags = setOf(countPulls(["a", "b", "A"]));
  expect([...tags, ...tags]).toEqual(["a", "b", "a", "b"]);
});

test("neither changes nor follows the array that it started from", () => {
  const items = ["b", "a", "B"];
  const tags = expectUnchanged(items, setOf);
  items.push("c");
  expect([...tags]).toEqual(["b", "a"]);
});

test("gets the other operations from the base class", () => {
  const [left, right] = [setOf("abcdef"), setOf("DEFghi")];
  expect([...left.intersection(right)].join("")).toBe("def");
  expect([...left.union(right)].join("")).toBe("abcdefghi");
  expect([...left.difference(right)].join("")).toBe("abc");
  expect([
    setOf("").isSubsetOf(left),
    setOf("aab").equals(setOf("BA")),
  ]).toEqual([true, true]);
});

test("remembers the type of its items", () => {
  const tags = setOf(["sale"]);
  expectTypeOf([...tags]).toEqualTypeOf<string[]>();
  expectTypeOf(tags.has).parameter(0).toEqualTypeOf<string>();
});

test("agrees with a built-in Set of lower-case letters, step by step", () => {
  const letters = fc.constantFrom("", "a", "Ab", "bcB", "CaA");
  const step = fc.tuple(
    fc.constantFrom("union", "intersection", "difference"),
    letters,
  );
  fc.assert(
    fc.property(letters, fc.array(step, { maxLength: 4 }), (start, steps) => {
      const result = steps.reduce(
        (set, [name, other]) => set[name](setOf(other)),
        setOf(start).union(setOf("")),
      );
      const model = new Set(start.toLowerCase());
      for (const [name, other] of steps) {
        for (const letter of "abc") {
          const there = other.toLowerCase().includes(letter);
          if (name === "union" && there) model.add(letter);
          if (name === "intersection" && !there) model.delete(letter);
          if (name === "difference" && there) model.delete(letter);
        }
      }
      const held = [...result].map((letter) => letter.toLowerCase());
      expect([held.sort(), result.size]).toEqual([
        [...model].sort(),
        model.size,
      ]);
    }),
  );
});
