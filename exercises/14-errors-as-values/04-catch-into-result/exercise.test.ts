import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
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

test("keeps the very Error that was thrown, unchanged", () => {
  const renamed = Object.assign(new Error("no reply"), { name: "Timeout" });
  for (const error of [new RangeError("too far"), new Error(), renamed]) {
    expect(expectUnchanged(error, errorFrom)).toBe(error);
  }
});

test("makes an Error of anything else that is thrown", () => {
  for (const thrown of ["timeout", { status: 500 }, ...awkward.values()]) {
    const error = errorFrom(thrown);
    expect(error).toBeInstanceOf(Error);
    expect(error).toHaveProperty("message", String(thrown));
  }
});

test("an object that only looks like an Error is not one", () => {
  const error = errorFrom({ name: "Error", message: "fake", stack: "" });
  expect(error).toBeInstanceOf(Error);
  expect(error).toHaveProperty("message", "[object Object]");
});

test("makes the message with String (a template or + is not the same)", () => {
  const price = { valueOf: () => 5, toString: () => "5p" };
  expect(errorFrom(price)).toHaveProperty("message", "5p");
  expect(errorFrom(Symbol("stop"))).toHaveProperty("message", "Symbol(stop)");
});

test("counts anything returned as a success, and keeps it as it is", () => {
  const others = [new Error("only returned"), { ok: false, error: "" }, String];
  for (const value of [...awkward.values(), ...others]) {
    const result = catching(() => value)();
    expect(result).toEqual({ ok: true, value });
    expect(result.ok && result.value).toBe(value);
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

test("passes on the very arguments, even an undefined one at the end", () => {
  const original = countCalls((..._args: unknown[]) => "done");
  const settings = { retries: 2 };
  catching(original)(settings, [1], undefined);
  expect(original.calls).toEqual([[settings, [1], undefined]]);
  expect(original.calls[0][0]).toBe(settings);
});

test("calls the original afresh each time, and gives a new result", () => {
  let calls = 0;
  const safe = catching(() => {
    calls += 1;
    if (calls === 3) throw new Error("third");
    return calls;
  });
  expect([safe(), safe(), safe(), safe()]).toEqual([
    { ok: true, value: 1 },
    { ok: true, value: 2 },
    { ok: false, error: new Error("third") },
    { ok: true, value: 4 },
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

test("keeps optional and rest parameters, and a value that may be absent", () => {
  const find = catching((text: string, at?: number) => text.at(at ?? 0));
  expectTypeOf(find).parameters.toEqualTypeOf<[string, number?]>();
  expectTypeOf(find).returns.toEqualTypeOf<Result<string | undefined, Error>>();
  expectTypeOf(catching(Math.max)).parameters.toEqualTypeOf<number[]>();
  expectTypeOf(catching(() => 1)).parameters.toEqualTypeOf<[]>();
});

test("agrees with the original wherever that does not throw", () => {
  const listOf = (...args: unknown[]) => args;
  fc.assert(
    fc.property(fc.array(awkward.value(), { maxLength: 8 }), (args) => {
      expect(catching(listOf)(...args)).toEqual({ ok: true, value: args });
    }),
  );
});
