import fc from "fast-check";
import { countCalls } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Cache, lruCache } from "./exercise.ts";

/** Asks for each key in turn, and reports the ones that were computed. */
function visit(keys: Iterable<string>, maxSize: number) {
  const compute = countCalls((key: string) => key.toUpperCase());
  const cache = lruCache(compute, maxSize);
  for (const key of keys) expect(cache.get(key)).toBe(key.toUpperCase());
  return { computed: compute.calls.join(""), info: cache.info() };
}

test("computes each key once, and counts hits and misses", () => {
  expect(visit("abaa", 5)).toEqual({
    computed: "ab",
    info: { hits: 2, misses: 2, size: 2 },
  });
});

test("drops an entry when it is over its size, and no sooner", () => {
  expect(visit("abcabc", 3).info).toEqual({ hits: 3, misses: 3, size: 3 });
  expect(visit("abcabc", 2).info).toEqual({ hits: 0, misses: 6, size: 2 });
});

test("a hit saves an entry from being dropped next", () => {
  expect(visit("abacab", 2).computed).toBe("abcb");
});

test("a size of 0 keeps nothing, and Infinity keeps everything", () => {
  expect(visit("aaa", 0).info).toEqual({ hits: 0, misses: 3, size: 0 });
  expect(visit("aba", Infinity).info).toEqual({ hits: 1, misses: 2, size: 2 });
});

test("stores undefined, and compares keys as a Map does", () => {
  const cache = lruCache((_key: unknown) => undefined, 2);
  for (const key of [undefined, 1, "1", 1]) cache.get(key);
  expect(cache.info()).toEqual({ hits: 1, misses: 3, size: 2 });
});

test("a call that throws is a miss, and stores and drops nothing", () => {
  const cache = lruCache((key: string) => {
    if (key === "bad") throw new Error("no such page");
    return key;
  }, 1);
  cache.get("good");
  expect(() => cache.get("bad")).toThrow("no such page");
  cache.get("good");
  expect(cache.info()).toEqual({ hits: 1, misses: 2, size: 1 });
});

test("keeps to its size when compute itself calls get", () => {
  const infoFor = (maxSize: number) => {
    const fib: Cache<number, number> = lruCache(
      (n: number): number => (n < 2 ? n : fib.get(n - 1) + fib.get(n - 2)),
      maxSize,
    );
    expect(fib.get(10)).toBe(55);
    return fib.info();
  };
  expect(infoFor(3)).toEqual({ hits: 8, misses: 11, size: 3 });
  expect(infoFor(2)).toEqual({ hits: 13, misses: 64, size: 2 });
});

test("clear forgets entries and counts, but an earlier info stands", () => {
  const cache = lruCache(Math.sqrt, 2);
  for (const key of [9, 9, 4]) cache.get(key);
  const before = cache.info();
  cache.clear();
  cache.get(9);
  expect(cache.info()).toEqual({ hits: 0, misses: 1, size: 1 });
  expect(before).toEqual({ hits: 1, misses: 2, size: 2 });
});

test("a key is a hit if it is among the last maxSize different keys", () => {
  const keyLists = fc.array(fc.constantFrom("a", "b", "c", "d"));
  fc.assert(
    fc.property(keyLists, fc.nat(4), (keys, maxSize) => {
      const missed = keys.filter((key, index) => {
        const recent = new Set(keys.slice(0, index).reverse());
        return ![...recent].slice(0, maxSize).includes(key);
      });
      expect(visit(keys, maxSize).computed).toBe(missed.join(""));
    }),
  );
});
