import fc from "fast-check";
import { expect, test } from "vitest";
import { brokenPromises, type Store } from "./exercise.ts";

type Change = (map: Map<string, number>) => Partial<Store>;

/** Makes stores that are correct, apart from the methods that you change. */
const storesWith = (change: Change) => (): Store => {
  const map = new Map<string, number>();
  return {
    get: (key) => map.get(key),
    set: (key, value) => void map.set(key, value),
    delete: (key) => void map.delete(key),
    keys: () => [...map.keys()],
    ...change(map),
  };
};

const faults: [fault: string, promise: string, change: Change][] = [
  [
    "finds toString",
    "empty",
    (map) => ({ get: (key) => Object.fromEntries(map)[key] }),
  ],
  [
    "starts with a key",
    "empty",
    (map) => ({ keys: () => ["version", ...map.keys()] }),
  ],
  ["loses 0", "read", (map) => ({ get: (key) => map.get(key) || undefined })],
  [
    "keeps only the latest key",
    "read",
    (map) => ({
      set: (key, value) => {
        map.clear();
        map.set(key, value);
      },
    }),
  ],
  [
    "keeps the old value",
    "overwrite",
    (map) => ({ set: (key, value) => map.set(key, map.get(key) ?? value) }),
  ],
  [
    "lists a key twice",
    "overwrite",
    (map) => {
      const written: string[] = [];
      return {
        set: (key, value) => {
          written.push(key);
          map.set(key, value);
        },
        keys: () => written.filter((key) => map.has(key)),
      };
    },
  ],
  [
    "still lists a deleted key",
    "delete",
    (map) => {
      const written = new Set<string>();
      return {
        set: (key, value) => {
          written.add(key);
          map.set(key, value);
        },
        keys: () => written,
      };
    },
  ],
  [
    "still finds a deleted key",
    "delete",
    (map) => {
      const values = new Map<string, number>();
      return {
        set: (key, value) => {
          values.set(key, value);
          map.set(key, value);
        },
        get: (key) => values.get(key),
      };
    },
  ],
  ["deletes everything", "delete", (map) => ({ delete: () => map.clear() })],
  [
    "throws from delete",
    "delete",
    () => ({
      delete: () => {
        throw new Error("not supported");
      },
    }),
  ],
];

test("passes a Map", () => {
  expect(brokenPromises(() => new Map())).toEqual([]);
});

test("passes a store that lists its keys backwards", () => {
  const make = storesWith((map) => ({ keys: () => [...map.keys()].reverse() }));
  expect(brokenPromises(make)).toEqual([]);
});

test.each(faults)("catches a store that %s, under %s", (_, promise, change) => {
  expect(brokenPromises(storesWith(change))).toContain(promise);
});

test("catches stores that share one Map, under separate", () => {
  const shared = new Map<string, number>();
  expect(brokenPromises(() => shared)).toContain("separate");
});

test("does not blame a promise that was kept", () => {
  const make = storesWith(() => ({ delete: () => {} }));
  expect(brokenPromises(make)).not.toContain("read");
});

test("does not blame overwrite or delete for a key that a store starts with", () => {
  const make = () => new Map([["version", 1]]);
  expect(brokenPromises(make)).not.toContain("overwrite");
  expect(brokenPromises(make)).not.toContain("delete");
});

test("names each promise once, however badly things go", () => {
  const fail = () => {
    throw new Error("disk full");
  };
  const broken = brokenPromises(
    storesWith(() => ({ get: fail, set: fail, keys: fail })),
  );
  expect(broken.toSorted()).toEqual([
    "delete",
    "empty",
    "overwrite",
    "read",
    "separate",
  ]);
});

test("passes a correct store, however far its keys are rotated", () => {
  fc.assert(
    fc.property(fc.nat(3), (turns) => {
      const make = storesWith((map) => ({
        *keys() {
          const keys = [...map.keys()];
          yield* keys.slice(turns);
          yield* keys.slice(0, turns);
        },
      }));
      expect(brokenPromises(make)).toEqual([]);
    }),
  );
});
