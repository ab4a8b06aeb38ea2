import fc from "fast-check";
import { expect, test } from "vitest";
import { brokenPromises, type Store } from "./exercise.ts";

type Change = (map: Map<string, number>) => Partial<Store>;

/**
 * Makes stores that are correct, apart from the methods that you change.
 * They are as easy to inspect as can be, so that a test tries one thing only.
 */
const storesWith = (change: Change) => (): Store => {
  const map = new Map<string, number>();
  return {
    get: (key) => map.get(key),
    set: (key, value) => map.set(key, value),
    delete: (key) => map.delete(key),
    keys: () => [...map.keys()],
    ...change(map),
  };
};

const inspect = (change: Change) => brokenPromises(storesWith(change));

/** Makes stores that are different objects, with one Map between them. */
function sharingOneMap(): () => Store {
  const shared = storesWith(() => ({}))();
  return () => ({ ...shared });
}

const fail = (): never => {
  throw new Error("disk full");
};

const PROMISES = ["delete", "empty", "overwrite", "read", "separate"];

// `kept` leaves out any promise that the fault might fairly be said to break.
type Fault = [fault: string, promise: string, kept: string[], change: Change];

const allBut = (...broken: string[]) =>
  PROMISES.filter((name) => !broken.includes(name));

const faults: Fault[] = [
  [
    "starts with a key",
    "empty",
    allBut("empty"),
    (map) => {
      map.set("version", 1);
      return {};
    },
  ],
  [
    "finds toString",
    "empty",
    allBut("empty", "delete", "separate"),
    (map) => ({
      get: (key) =>
        key === "toString" ? Object.fromEntries(map)[key] : map.get(key),
    }),
  ],
  [
    "gives 0 for a missing key",
    "empty",
    allBut("empty", "delete", "separate"),
    (map) => ({ get: (key) => map.get(key) ?? 0 }),
  ],
  [
    "loses 0",
    "read",
    allBut("read", "overwrite", "delete"),
    (map) => ({ get: (key) => map.get(key) || undefined }),
  ],
  [
    "keeps only the latest key",
    "read",
    allBut("read", "overwrite", "delete"),
    (map) => ({
      set: (key, value) => {
        map.clear();
        return map.set(key, value);
      },
    }),
  ],
  [
    "keeps the old value",
    "overwrite",
    allBut("overwrite", "read"),
    (map) => ({ set: (key, value) => map.set(key, map.get(key) ?? value) }),
  ],
  [
    "lists a key twice",
    "overwrite",
    allBut("overwrite"),
    (map) => {
      const written: string[] = [];
      return {
        set: (key, value) => {
          written.push(key);
          return map.set(key, value);
        },
        keys: () => written.filter((key) => map.has(key)),
      };
    },
  ],
  [
    "stops listing a key that is set again",
    "overwrite",
    allBut("overwrite", "delete"),
    (map) => {
      const hidden = new Set<string>();
      return {
        set: (key, value) => {
          if (map.has(key)) hidden.add(key);
          return map.set(key, value);
        },
        keys: () => [...map.keys()].filter((key) => !hidden.has(key)),
      };
    },
  ],
  [
    "lists no keys at all",
    "overwrite",
    allBut("overwrite", "delete"),
    () => ({ keys: () => [] }),
  ],
  [
    "still lists a deleted key",
    "delete",
    allBut("delete"),
    (map) => {
      const written = new Set<string>();
      return {
        set: (key, value) => {
          written.add(key);
          return map.set(key, value);
        },
        keys: () => [...written],
      };
    },
  ],
  [
    "still finds a deleted key",
    "delete",
    allBut("delete"),
    (map) => {
      const values = new Map<string, number>();
      return {
        set: (key, value) => {
          values.set(key, value);
          return map.set(key, value);
        },
        get: (key) => values.get(key),
      };
    },
  ],
  ["deletes nothing", "delete", allBut("delete"), () => ({ delete: () => {} })],
  [
    "deletes everything",
    "delete",
    allBut("delete"),
    (map) => ({ delete: () => map.clear() }),
  ],
];

// Each lists the promises that cannot be checked without meeting the throw.
const throws: [from: string, broken: string[], change: Change][] = [
  ["delete", ["delete"], () => ({ delete: fail })],
  ["set", allBut("empty"), () => ({ set: fail })],
  ["get", allBut("separate"), () => ({ get: fail })],
  [
    "get for a missing key",
    ["delete", "empty"],
    (map) => ({ get: (key) => map.get(key) ?? fail() }),
  ],
  ["keys", ["delete", "empty", "overwrite"], () => ({ keys: fail })],
  [
    "a loop over the keys",
    ["delete", "empty", "overwrite"],
    () => ({ keys: () => ({ [Symbol.iterator]: fail }) }),
  ],
];

test("passes a plain, correct store", () => {
  expect(inspect(() => ({}))).toEqual([]);
});

test("passes a store whose set and delete return nothing", () => {
  const broken = inspect((map) => ({
    set: (key, value) => void map.set(key, value),
    delete: (key) => void map.delete(key),
  }));
  expect(broken).toEqual([]);
});

test("passes a store whose keys() is a Set, not an array", () => {
  expect(inspect((map) => ({ keys: () => new Set(map.keys()) }))).toEqual([]);
});

test("passes a store whose keys() is an iterator, which is read once", () => {
  expect(inspect((map) => ({ keys: () => map.keys() }))).toEqual([]);
});

test("passes a store that lists its keys backwards (was an order promised?)", () => {
  expect(inspect((map) => ({ keys: () => [...map.keys()].reverse() }))).toEqual(
    [],
  );
});

test("passes a Map, whose methods need their this", () => {
  expect(brokenPromises(() => new Map())).toEqual([]);
});

test("remembers nothing from one inspection to the next", () => {
  inspect(() => ({ get: () => 1234 }));
  expect(
    inspect(() => ({})),
    "This store is correct. The one before was not.",
  ).toEqual([]);
});

test.each(faults)(
  "catches a store that %s, under %s",
  (_, promise, _kept, change) => {
    expect(inspect(change)).toContain(promise);
  },
);

test("catches two different objects that share one Map, under separate", () => {
  expect(brokenPromises(sharingOneMap())).toContain("separate");
});

test("goes on checking after it has found one broken promise", () => {
  const broken = inspect((map) => {
    map.set("version", 1);
    return { delete: () => {} };
  });
  expect(broken).toContain("empty");
  expect(broken).toContain("delete");
});

test("names a promise once, even when it is broken in two ways", () => {
  const broken = inspect(() => ({ get: () => 1234, keys: () => ["a", "a"] }));
  expect(broken).toEqual([...new Set(broken)]);
});

test("blames only empty for a stray key (does another check count all the keys?)", () => {
  expect(brokenPromises(() => new Map([["version", 1]]))).toEqual(["empty"]);
});

test.each(faults)(
  "blames no promise that is kept by a store that %s",
  (_, _promise, kept, change) => {
    expect(
      inspect(change).filter((name) => kept.includes(name)),
      "The store keeps these promises. Let each check test its own promise only.",
    ).toEqual([]);
  },
);

test("blames no promise that is kept by stores that share one Map", () => {
  const kept = allBut("separate", "empty");
  expect(
    brokenPromises(sharingOneMap()).filter((name) => kept.includes(name)),
    "These promises are kept. Keys from your other checks may still be there.",
  ).toEqual([]);
});

test.each(throws)(
  "counts a throw from %s as a broken promise",
  (_, broken, change) => {
    const named = inspect(change);
    expect(
      broken.filter((name) => named.includes(name)),
      "A throw breaks the promise that was being checked.",
    ).toEqual(broken);
  },
);

test("blames a throw on the promise being checked, not on all of them", () => {
  const broken = inspect(() => ({ delete: fail }));
  expect(broken.filter((name) => name !== "separate")).toEqual(["delete"]);
});

test("counts a throw even when what is thrown is not an Error", () => {
  for (const thrown of ["disk full", undefined]) {
    const refuse = () => {
      throw thrown;
    };
    expect(inspect(() => ({ delete: refuse }))).toContain("delete");
  }
});

test("names each promise once when every method throws", () => {
  const broken = inspect(() => ({
    get: fail,
    set: fail,
    delete: fail,
    keys: fail,
  }));
  expect(broken.toSorted()).toEqual(PROMISES);
});

test("names each promise once when make itself throws", () => {
  expect(brokenPromises(fail).toSorted()).toEqual(PROMISES);
});

test("passes a correct store, whatever order its keys come in each time", () => {
  const orders = {
    oldest: (keys: string[]) => keys,
    newest: (keys: string[]) => keys.toReversed(),
    rotated: (keys: string[]) => [...keys.slice(1), ...keys.slice(0, 1)],
    ascending: (keys: string[]) => keys.toSorted(),
    descending: (keys: string[]) => keys.toSorted().reverse(),
  };
  const order = fc.constantFrom(
    "oldest",
    "newest",
    "rotated",
    "ascending",
    "descending",
  );
  fc.assert(
    fc.property(fc.array(order, { minLength: 1, maxLength: 3 }), (inTurn) => {
      let calls = 0;
      const broken = inspect((map) => ({
        *keys() {
          yield* orders[inTurn[calls++ % inTurn.length]]([...map.keys()]);
        },
      }));
      expect(broken).toEqual([]);
    }),
  );
});
