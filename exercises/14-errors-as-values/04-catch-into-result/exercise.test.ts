import fc from "fast-check";
import { countCalls } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { catching, type Result } from "./exercise.ts";

function errorFrom(thrown: unknown): unknown {
  const result = catching(() => {
    throw thrown;
  })();
  return result.ok ? result : result.error;
}

test("wraps a returned value", () => {
  expect(catching(decodeURIComponent)("a%20b")).toEqual({
    ok: true,
    value: "a b",
  });
});

test("keeps the very Error that was thrown", () => {
  const error = new RangeError("too far");
  expect(errorFrom(error)).toBe(error);
});

test("makes an Error of anything else that is thrown", () => {
  for (const thrown of ["timeout", 404, undefined, { status: 500 }]) {
    expect(errorFrom(thrown)).toBeInstanceOf(Error);
    expect(errorFrom(thrown)).toHaveProperty("message", String(thrown));
  }
});

test("counts anything returned as a success", () => {
  for (const value of [undefined, 0, new Error("only returned")]) {
    expect(catching(() => value)()).toEqual({ ok: true, value });
  }
});

test("calls the original once a call, with every argument", () => {
  const repeat = countCalls((text: string, n: number) => text.repeat(n));
  const safe = catching(repeat);
  safe("a", -1);
  expect(safe("b", 2)).toEqual({ ok: true, value: "bb" });
  expect(repeat.calls).toEqual([
    ["a", -1],
    ["b", 2],
  ]);
});

test("keeps the types of the parameters and the value", () => {
  const safe = catching((text: string, n: number) => text.length > n);
  expectTypeOf(safe).not.toBeAny();
  expectTypeOf(safe).parameters.toEqualTypeOf<[string, number]>();
  expectTypeOf(safe).returns.toEqualTypeOf<Result<boolean, Error>>();
  expectTypeOf(catching(() => "a")).returns.toEqualTypeOf<
    Result<string, Error>
  >();
  // @ts-expect-error The second argument must be a number.
  safe("a", "b");
});

test("agrees with the original wherever that does not throw", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(99), { maxLength: 4 }), (args) => {
      expect(catching(Math.max)(...args)).toEqual({
        ok: true,
        value: Math.max(...args),
      });
    }),
  );
});
