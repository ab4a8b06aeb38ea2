import fc from "fast-check";
import { countCalls } from "foldlings/kit";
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
});

test("finds an inherited method (where does a Set keep clear?)", () => {
  expect(hasMethod(new Set(), "clear")).toBe(true);
});

test("finds a method on a function", () => {
  expect(hasMethod(Array, "from")).toBe(true);
});

test("says false for primitives, and does not throw", () => {
  const primitives = [null, undefined, "text", 7, true];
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

test("says true only for the name that holds a function", () => {
  const name = fc.constantFrom("close", "flush", "reset");
  fc.assert(
    fc.property(name, name, (held, asked) => {
      const value = { close: 1, flush: null, [held]: () => {} };
      expect(hasMethod(value, asked)).toBe(held === asked);
    }),
  );
});
