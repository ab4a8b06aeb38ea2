import fc from "fast-check";
import { awkward, countCalls } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { hasMethod } from "./exercise.ts";

test("finds a method, without calling it", () => {
  const flush = countCalls(() => {});
  expect(hasMethod({ flush }, "flush")).toBe(true);
  expect(hasMethod({ flush }, "close")).toBe(false);
  expect(flush.calls).toEqual([]);
});

test("does not take data for a method", () => {
  expect(hasMethod({ close: "17:30" }, "close")).toBe(false);
  expect(hasMethod({ close: { call() {}, apply() {} } }, "close")).toBe(false);
});

test("finds an inherited method (where does a Set keep clear?)", () => {
  expect(hasMethod(new Set(), "clear")).toBe(true);
  expect(hasMethod([], "push")).toBe(true);
  expect(hasMethod({}, "toString")).toBe(true);
});

test("data of its own hides an inherited method", () => {
  const shop = Object.assign(Object.create({ close() {} }), { close: null });
  expect(hasMethod(shop, "close")).toBe(false);
});

test("any kind of function is a method, even one from a getter", () => {
  const kinds = [
    async () => {},
    function* () {},
    class {},
    Object.setPrototypeOf(() => {}, null),
  ];
  for (const close of kinds) expect(hasMethod({ close }, "close")).toBe(true);
  const lazy = Object.defineProperty({}, "close", { get: () => () => {} });
  expect(hasMethod(lazy, "close")).toBe(true);
});

test("an inherited getter runs with the value itself as its this", () => {
  class Log {
    save = () => {};
    get flush() {
      return this.save;
    }
  }
  expect(hasMethod(new Log(), "flush")).toBe(true);
});

test("an object with no prototype can have methods", () => {
  const bare = Object.assign(Object.create(null), { close() {} });
  expect(hasMethod(bare, "close")).toBe(true);
  expect(hasMethod(bare, "toString")).toBe(false);
});

test("finds a method on a function", () => {
  expect(hasMethod(Array, "from")).toBe(true);
});

test("says false for primitives, and does not throw", () => {
  const primitives = [
    null,
    undefined,
    "text",
    7,
    true,
    "",
    0,
    7n,
    Symbol("id"),
  ];
  expect(primitives.filter((value) => hasMethod(value, "toString"))).toEqual(
    [],
  );
});

test("tells TypeScript about that method and no other", () => {
  const thing: unknown = { flush: () => 1 };
  if (hasMethod(thing, "flush")) {
    expectTypeOf(thing).not.toBeAny();
    expectTypeOf(thing.flush).toEqualTypeOf<(...args: unknown[]) => unknown>();
    // @ts-expect-error nothing was asked about close
    thing.close;
  }
});

test("remembers whichever name it was given", () => {
  const thing: unknown = { reset: () => 1 };
  if (hasMethod(thing, "reset")) {
    expectTypeOf(thing.reset).toEqualTypeOf<(...args: unknown[]) => unknown>();
    // @ts-expect-error nothing was asked about flush
    thing.flush;
  }
});

test("says true only for the name that holds a function", () => {
  fc.assert(
    fc.property(
      awkward.name(),
      awkward.name(),
      awkward.value(),
      fc.nat(3),
      (held, asked, data, depth) => {
        let value: object = { [asked]: data, [held]: () => {} };
        for (let n = 0; n < depth; n++) value = Object.create(value);
        expect(hasMethod(value, held)).toBe(true);
        expect(hasMethod(value, asked)).toBe(held === asked);
      },
    ),
  );
});
