import fc from "fast-check";
import { awkward, countPulls, expectUnchanged } from "foldlings/kit";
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

test("gives null and undefined in a loop, and has them only if it holds them", () => {
  expect([...new ListSet([undefined, null, 1], Object.is)]).toEqual([
    undefined,
    null,
    1,
  ]);
  expect(new ListSet<unknown>([null], Object.is).has(undefined)).toBe(false);
  expect(new ListSet<unknown>([], Object.is).has(undefined)).toBe(false);
});

test("holds an array as one item, and does not copy it", () => {
  const point = [1, 2];
  const points = new ListSet([point, [], [1, 2]], (a, b) => `${a}` === `${b}`);
  expect([...points]).toEqual([[1, 2], []]);
  expect([...points][0]).toBe(point);
});

test("lets your function alone decide what is the same", () => {
  const ids = new ListSet<unknown>([7, "7"], (a, b) => `${a}` === `${b}`);
  expect([[...ids], ids.has("7")]).toEqual([[7], true]);
  expect(
    new ListSet([0, -0], Object.is).size,
    "Object.is tells 0 from -0, though Set and includes do not.",
  ).toBe(2);
});

test("gives your function two items and no more (what does some pass?)", () => {
  const near = (a: number, b: number, margin = 0) => Math.abs(a - b) <= margin;
  const sizes = new ListSet([10, 20, 30], near);
  expect(
    [sizes.size, sizes.has(31)],
    "near takes a third argument for a margin, which should stay at 0.",
  ).toEqual([3, false]);
});

test("keeps its own function when another set has a different one", () => {
  const tags = setOf(["sale"]);
  const exact = new ListSet(["sale"], Object.is);
  expect([tags.has("SALE"), exact.has("SALE")]).toEqual([true, false]);
});

test("drops repeats even when its source is another set", () => {
  expect([...setOf(new Set(["a", "A"]))]).toEqual(["a"]);
  expect([...setOf(new ListSet(["a", "A"], Object.is))]).toEqual(["a"]);
});

test("reads its source once, and can be looped over twice", () => {
  const tags = setOf(awkward.iterable(["a", "b", "A"]));
  expect([...tags, ...tags]).toEqual(["a", "b", "a", "b"]);
});

test("can be looped over within a loop", () => {
  const tags = setOf(["a", "b"]);
  const pairs = Array.from(countPulls(tags), (tag) => `${tag}:${[...tags]}`);
  expect(pairs).toEqual(["a:a,b", "b:a,b"]);
});

test("neither changes nor follows the array that it started from", () => {
  const items = ["b", "a", "B"];
  const tags = expectUnchanged(items, setOf);
  items.push("c");
  expect([...tags]).toEqual(["b", "a"]);
});

test("does not follow an array that has no repeats, either", () => {
  const [one, none]: string[][] = [["a"], []];
  const sets = [setOf(one), setOf(none)];
  one.push("b");
  none.push("b");
  expect(sets.map((tags) => [...tags])).toEqual([["a"], []]);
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

test("keeps the first item of each kind, whatever the items are", () => {
  const values = fc.array(awkward.value(), { maxLength: 6 });
  const kinds = {
    identity: (value: unknown) => value,
    text: (value: unknown) => String(value),
    type: (value: unknown) => typeof value,
  };
  const by = fc.constantFrom("identity", "text", "type");
  fc.assert(
    fc.property(values, by, awkward.value(), (items, sameBy, asked) => {
      const kindOf = kinds[sameBy];
      const firsts = new Map<unknown, unknown>();
      for (const item of items) {
        if (!firsts.has(kindOf(item))) firsts.set(kindOf(item), item);
      }
      const set = new ListSet([...items], (a, b) =>
        Object.is(kindOf(a), kindOf(b)),
      );
      expect({ items: [...set], size: set.size, has: set.has(asked) }).toEqual({
        items: [...firsts.values()],
        size: firsts.size,
        has: firsts.has(kindOf(asked)),
      });
    }),
  );
});
