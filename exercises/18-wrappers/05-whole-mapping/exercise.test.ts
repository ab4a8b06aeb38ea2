import fc from "fast-check";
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

test("pops a value, and then gives the fallback", () => {
  const stock = storeOf({ mug: 4 });
  expect([stock.pop("mug", -1), stock.pop("mug", -1), stock.size]).toEqual([
    4, -1, 0,
  ]);
});

test("sets a default only for a missing key", () => {
  const stock = storeOf({ mug: 0 });
  expect([stock.setDefault("mug", 9), stock.setDefault("pot", 9)]).toEqual([
    0, 9,
  ]);
  expect([stock.get("mug"), stock.get("pot")]).toEqual([0, 9]);
});

test.each([undefined, null])("treats a stored %s as a value", (empty) => {
  const settings = storeOf<unknown>({ proxy: empty });
  expect(settings.setDefault("proxy", "default")).toBe(empty);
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

test("clears every key (is keys() still walking as you delete?)", () => {
  const stock = storeOf({ a: 1, b: 2, c: 3, d: 4 });
  stock.clear();
  expect([...stock.keys()]).toEqual([]);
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
    call: fc.constantFrom("update", "setDefault", "pop", "popItem", "clear"),
    key: fc.constantFrom("a", "b", "c"),
    value: fc.constantFrom(0, 1, undefined),
  });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      const store = storeOf<number | undefined>({});
      const model = new Map<string, number | undefined>();
      for (const { call, key, value } of steps) {
        const held = model.has(key) ? model.get(key) : value;
        if (call === "update") {
          store.update([[key, value]]);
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
