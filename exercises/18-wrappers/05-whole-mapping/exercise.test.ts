import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { Mapping } from "./exercise.ts";

/** A store as awkward as the task allows. */
class PairStore<V> extends Mapping<V> {
  readonly #pairs: [string, V][] = [];

  get(key: string) {
    return this.#pairs.find(([name]) => name === key)?.[1];
  }
  set(key: string, value: V) {
    const pair = this.#pairs.find(([name]) => name === key);
    if (pair) pair[1] = value;
    else this.#pairs.push([key, value]);
  }
  delete(key: string) {
    const index = this.#pairs.findIndex(([name]) => name === key);
    if (index < 0) throw new Error(`There is no key "${key}" to delete`);
    this.#pairs.splice(index, 1);
  }
  *keys() {
    for (const [name] of this.#pairs) yield name;
  }
}

/** Another kind: keys() is its real array, and a missing key is no error. */
class ColumnStore<V> extends Mapping<V> {
  readonly #keys: string[] = [];
  readonly #values = new Map<string, V>();
  readonly written: string[] = [];

  get(key: string) {
    return this.#values.get(key);
  }
  set(key: string, value: V) {
    if (!this.#values.has(key)) this.#keys.push(key);
    this.#values.set(key, value);
    this.written.push(key);
  }
  delete(key: string) {
    if (this.#values.delete(key)) this.#keys.splice(this.#keys.indexOf(key), 1);
  }
  keys() {
    return this.#keys;
  }
}

function columnsOf<V>(contents: Record<string, V>): ColumnStore<V> {
  const store = new ColumnStore<V>();
  for (const [key, value] of Object.entries(contents)) store.set(key, value);
  return store;
}

function storeOf<V>(contents: Record<string, V>): Mapping<V> {
  const store = new PairStore<V>();
  for (const [key, value] of Object.entries(contents)) store.set(key, value);
  return store;
}

test("loops over pairs, in the order of the keys", () => {
  expect([...storeOf({ mug: 4, kettle: 0 })]).toEqual([
    ["mug", 4],
    ["kettle", 0],
  ]);
});

test("keeps that order for keys that an object would move to the front", () => {
  const stock = storeOf({ mug: 4 });
  stock.set("2024", 1);
  expect([...stock]).toEqual([
    ["mug", 4],
    ["2024", 1],
  ]);
  expect(stock.popItem()).toEqual(["mug", 4]);
});

test("pairs a key with any value, even null or an array", () => {
  expect([
    ...storeOf({ proxy: null, port: undefined, hosts: ["a", "b"] }),
  ]).toEqual([
    ["proxy", null],
    ["port", undefined],
    ["hosts", ["a", "b"]],
  ]);
});

test("pops a value, and then gives the fallback", () => {
  const stock = storeOf({ mug: 4 });
  expect([stock.pop("mug", -1), stock.pop("mug", -1), stock.size]).toEqual([
    4, -1, 0,
  ]);
});

test("gives the fallback just as it is, even null or a function", () => {
  const stock = storeOf<unknown>({ mug: 4 });
  for (const fallback of [null, undefined, () => 0]) {
    expect(stock.pop("pot", fallback)).toBe(fallback);
  }
});

test("gives the fallback when delete does not mind a missing key", () => {
  const stock = columnsOf({ mug: 4 });
  expect(
    [stock.pop("pot", -1), stock.size],
    "This store holds only mug, and its delete never throws.",
  ).toEqual([-1, 1]);
});

test("sets a default only for a missing key", () => {
  const stock = storeOf({ mug: 0 });
  expect([stock.setDefault("mug", 9), stock.setDefault("pot", 9)]).toEqual([
    0, 9,
  ]);
  expect([stock.get("mug"), stock.get("pot")]).toEqual([0, 9]);
});

test("stores nothing at all when the key is there already", () => {
  const stock = columnsOf({ mug: 4 });
  stock.setDefault("mug", 9);
  expect(
    stock.written,
    "These keys were given to set. Only the test should have set mug.",
  ).toEqual(["mug"]);
});

test("treats toString as a key like any other", () => {
  const stock = storeOf<number>({});
  expect([stock.pop("toString", -1), stock.setDefault("toString", 9)]).toEqual([
    -1, 9,
  ]);
});

test.each([undefined, null])("stores %s as a default", (empty) => {
  const settings = storeOf<unknown>({});
  expect([settings.setDefault("proxy", empty), settings.size]).toEqual([
    empty,
    1,
  ]);
});

test.each([undefined, null])("treats a stored %s as a value", (empty) => {
  const settings = storeOf<unknown>({ proxy: empty });
  expect(
    settings.setDefault("proxy", "default"),
    `The key proxy is there already, and holds ${empty}.`,
  ).toBe(empty);
  expect([settings.pop("proxy", "fallback"), settings.size]).toEqual([
    empty,
    0,
  ]);
});

test("pops the first pair, even under an empty key, until none is left", () => {
  const stock = storeOf({ "": 1, mug: 4 });
  expect([stock.popItem(), stock.popItem(), stock.popItem()]).toEqual([
    ["", 1],
    ["mug", 4],
    undefined,
  ]);
});

test("pops a pair whose value is undefined", () => {
  const settings = storeOf({ proxy: undefined });
  expect([settings.popItem(), settings.size]).toEqual([
    ["proxy", undefined],
    0,
  ]);
});

test("pops a pair when keys() is an array, which has no next", () => {
  expect(columnsOf({ mug: 4, pot: 1 }).popItem()).toEqual(["mug", 4]);
});

test("clears every key (is keys() still walking as you delete?)", () => {
  const stock = storeOf({ a: 1, b: 2, c: 3, d: 4 });
  stock.clear();
  expect(
    [...stock.keys()],
    "These are left of a, b, c and d after clear().",
  ).toEqual([]);
});

test("clears every key when keys() is the store's own array", () => {
  const stock = columnsOf({ a: 1, b: 2, c: 3, d: 4 });
  stock.clear();
  expect([[...stock.keys()], stock.get("a")]).toEqual([[], undefined]);
});

test("clears an empty key, and a key that holds undefined", () => {
  const settings = storeOf({ "": 1, proxy: undefined, port: 80 });
  settings.clear();
  expect([...settings.keys()]).toEqual([]);
});

test("keeps the type of its values, and of the fallback", () => {
  const stock = storeOf<number>({ mug: 4 });
  expectTypeOf([...stock]).toEqualTypeOf<[string, number][]>();
  expectTypeOf(stock.pop("mug", null)).toEqualTypeOf<number | null>();
  expectTypeOf(stock.setDefault("mug", 1)).toEqualTypeOf<number>();
  expectTypeOf(stock.popItem()).toEqualTypeOf<[string, number] | undefined>();
  // @ts-expect-error the values are numbers
  stock.setDefault("mug", "none");
});

test("agrees with a Map, step by step", () => {
  const step = fc.record({
    call: fc.constantFrom(
      "update",
      "set",
      "setDefault",
      "pop",
      "popItem",
      "clear",
    ),
    key: fc.constantFrom("a", "A", "", "7", "__proto__"),
    value: awkward.value(),
  });
  const kind = fc.constantFrom("generator", "array");
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), kind, (steps, keysAs) => {
      const store: Mapping<unknown> =
        keysAs === "array" ? new ColumnStore() : new PairStore();
      const model = new Map<string, unknown>();
      for (const { call, key, value } of steps) {
        const held = model.has(key) ? model.get(key) : value;
        if (call === "update") {
          store.update([[key, value]]);
          model.set(key, value);
        } else if (call === "set") {
          store.set(key, value);
          model.set(key, value);
        } else if (call === "setDefault") {
          expect(store.setDefault(key, value)).toBe(held);
          model.set(key, held);
        } else if (call === "pop") {
          expect(store.pop(key, value)).toBe(held);
          model.delete(key);
        } else if (call === "popItem") {
          const [first] = model;
          expect(store.popItem()).toEqual(first);
          if (first) model.delete(first[0]);
        } else {
          store.clear();
          model.clear();
        }
      }
      expect([[...store], store.size]).toEqual([[...model], model.size]);
    }),
  );
});
