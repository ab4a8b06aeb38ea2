import fc from "fast-check";
import { awkward, countCalls } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Cache, lruCache } from "./exercise.ts";

const COMPUTED = "These are the keys that were computed.";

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
  expect(visit("abacab", 2).computed, COMPUTED).toBe("abcb");
});

test("a size of 0 keeps nothing, and Infinity keeps everything", () => {
  expect(visit("aaa", 0).info).toEqual({ hits: 0, misses: 3, size: 0 });
  expect(visit("aba", Infinity).info).toEqual({ hits: 1, misses: 2, size: 2 });
});

test("a large cache holds as many entries as it was asked to", () => {
  for (const maxSize of [1100, Infinity]) {
    const cache = lruCache(Math.sqrt, maxSize);
    for (let key = 0; key < 1200; key++) cache.get(key);
    expect(cache.info().size).toBe(Math.min(maxSize, 1200));
  }
});

test("stores undefined, and compares keys as a Map does", () => {
  const cache = lruCache((_key: unknown) => undefined, 2);
  for (const key of [undefined, 1, "1", 1]) cache.get(key);
  expect(cache.info()).toEqual({ hits: 1, misses: 3, size: 2 });
});

test("any key or result can be stored, saved by a hit and dropped", () => {
  for (const value of [...awkward.values(), "constructor", "__proto__"]) {
    const compute = countCalls((key: unknown) => key);
    const cache = lruCache(compute, 2);
    const keys = [value, "x", value, "y", value, "x", "y", value];
    expect(keys.map((key) => cache.get(key))).toEqual(keys);
    expect(
      compute.calls.map(([key]) => key),
      COMPUTED,
    ).toEqual([value, "x", "y", "x", "y", value]);
  }
});

test("two alike objects are different keys, but -0 is the same as 0", () => {
  const cache = lruCache((_key: unknown) => 1, 3);
  for (const key of [0, {}, -0, -0, {}, "a", 0]) cache.get(key);
  expect(cache.info()).toEqual({ hits: 3, misses: 4, size: 3 });
  cache.get("b");
  cache.get("c");
  cache.get(0);
  expect(cache.info()).toEqual({ hits: 4, misses: 6, size: 3 });
});

test("gives back the result itself, not a copy", () => {
  const page = { title: "Teapots" };
  const cache = lruCache((_path: string) => page, 1);
  expect(cache.get("/shop")).toBe(page);
  expect(cache.get("/shop")).toBe(page);
});

test("compute is given the key alone, whatever map passes to get", () => {
  const compute = countCalls((key: string) => key);
  const cache = lruCache(compute, 2);
  ["a"].map(cache.get, cache);
  expect(compute.calls).toEqual([["a"]]);
});

test("each cache has its own entries and counts", () => {
  const [one, other] = [lruCache(Math.sqrt, 2), lruCache(Math.sqrt, 2)];
  one.get(9);
  one.get(9);
  other.get(9);
  expect(other.info()).toEqual({ hits: 0, misses: 1, size: 1 });
  other.clear();
  expect(one.info()).toEqual({ hits: 1, misses: 1, size: 1 });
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

test("whatever compute throws reaches the caller as it is, every time", () => {
  for (const problem of [new RangeError("no such page"), "no", undefined]) {
    const cache = lruCache((_key: string) => {
      throw problem;
    }, 1);
    const caught: unknown[] = [];
    for (const key of ["bad", "bad"]) {
      try {
        cache.get(key);
      } catch (error) {
        caught.push(error);
      }
    }
    expect(caught, "This is what two calls of get threw.").toEqual([
      problem,
      problem,
    ]);
    expect(caught[0]).toBe(problem);
    expect(cache.info()).toEqual({ hits: 0, misses: 2, size: 0 });
  }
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

test("after clear, it fills up and drops entries as a new cache would", () => {
  const cache = lruCache((key: string) => key, 2);
  for (const key of "ab") cache.get(key);
  cache.clear();
  for (const key of "cdedc") cache.get(key);
  expect(cache.info()).toEqual({ hits: 1, misses: 4, size: 2 });
});

test("a key is a hit if it is among the last maxSize different keys", () => {
  const key = fc.constantFrom("a", "b", 0, undefined, Number.NaN, "throws");
  const failure = new Error("no such page");
  const keyLists = fc.array(key, { maxLength: 16, size: "max" });
  fc.assert(
    fc.property(keyLists, fc.nat(4), (keys, maxSize) => {
      const stored = (before: unknown[]) => {
        const recent = new Set(
          before.filter((each) => each !== "throws").reverse(),
        );
        return [...recent].slice(0, maxSize);
      };
      const missed = keys.filter(
        (each, index) => !stored(keys.slice(0, index)).includes(each),
      );
      const compute = countCalls((each: unknown) => {
        if (each === "throws") throw failure;
        return each;
      });
      const cache = lruCache(compute, maxSize);
      for (const each of keys) {
        try {
          cache.get(each);
        } catch (error) {
          if (error !== failure) throw error;
        }
      }
      expect(
        compute.calls.map(([each]) => each),
        COMPUTED,
      ).toEqual(missed);
      expect(cache.info()).toEqual({
        hits: keys.length - missed.length,
        misses: missed.length,
        size: stored(keys).length,
      });
    }),
  );
});
