import fc from "fast-check";
import { awkward, countCalls, hold, settle } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { onFirstUse } from "./exercise.ts";

function thrownBy(get: () => unknown): unknown {
  try {
    get();
  } catch (error) {
    return error;
  }
  return "nothing was thrown";
}

test("gives the result of make", () => {
  const port = onFirstUse(() => 8080);
  expectTypeOf(port).toEqualTypeOf<() => number>();
  expect(port()).toBe(8080);
});

test("does not call make until somebody asks", () => {
  const make = countCalls(() => 8080);
  onFirstUse(make);
  expect(make.calls.length, "This counts the calls to make.").toBe(0);
});

test("gives the very same object every time", () => {
  const settings = onFirstUse(() => ({ port: 8080 }));
  expect(settings()).toBe(settings());
});

test("hands over the result as make left it, not copied or frozen", () => {
  const result = { port: 8080 };
  const settings = onFirstUse(() => result);
  expect(settings()).toBe(result);
  expect(Object.isFrozen(result), "The result must not be frozen.").toBe(false);
});

test.each([0, false, null, undefined, Number.NaN])(
  "calls make only once when its result is %s (is that 'no result'?)",
  (result) => {
    const make = countCalls(() => result);
    const get = onFirstUse(make);
    expect([get(), get()]).toEqual([result, result]);
    expect(make.calls.length, "This counts the calls to make.").toBe(1);
  },
);

test("an array, function, error or symbol is a result like any other", () => {
  for (const result of [
    [],
    [1, 2],
    () => 1,
    new Error("returned"),
    Symbol("id"),
  ]) {
    const make = countCalls(() => result);
    const get = onFirstUse(make);
    expect([get(), get()]).toEqual([result, result]);
    expect(make.calls.length, "This counts the calls to make.").toBe(1);
  }
});

test("a promise is a result like any other, even if it fails later", async () => {
  const promise = hold(Promise.reject(new Error("offline")));
  const make = countCalls(() => promise);
  const get = onFirstUse(make);
  expect(get()).toBe(promise);
  await settle();
  expect(get()).toBe(promise);
  expect(make.calls.length, "This counts the calls to make.").toBe(1);
});

test("tries again after make throws (when is the work done?)", () => {
  let attempts = 0;
  const failsOnce = (): string => {
    attempts += 1;
    if (attempts === 1) throw new Error("disk busy");
    return `attempt ${attempts}`;
  };
  const get = onFirstUse(failsOnce);
  expect(() => get()).toThrow("disk busy");
  expect(
    [get(), get()],
    "The first call threw, so the second must call make again.",
  ).toEqual(["attempt 2", "attempt 2"]);
});

test("lets through whatever make throws, as often as it throws", () => {
  const errors = [new TypeError("bad file"), "busy", 0, undefined, null];
  let attempts = 0;
  const get = onFirstUse(() => {
    if (attempts < errors.length) throw errors[attempts++];
    return "ready";
  });
  for (const error of errors) expect(thrownBy(get)).toBe(error);
  expect(get()).toBe("ready");
});

test("each call to onFirstUse has a memory of its own", () => {
  const host = onFirstUse(() => "example.com");
  const port = onFirstUse(() => 443);
  expect([host(), port(), host()]).toEqual(["example.com", 443, "example.com"]);
});

test("two memories stay apart even when they have the same make", () => {
  let count = 0;
  const make = (): number => ++count;
  const first = onFirstUse(make);
  const second = onFirstUse(make);
  expect([first(), second(), first(), second()]).toEqual([1, 2, 1, 2]);
});

test("calls make once, however often the result is used", () => {
  const counts = fc.integer({ min: 1, max: 5 });
  fc.assert(
    fc.property(awkward.value(), counts, (result, uses) => {
      const make = countCalls(() => result);
      const get = onFirstUse(make);
      const results = Array.from({ length: uses }, () => get());
      expect({ results, callsToMake: make.calls.length }).toEqual({
        results: Array(uses).fill(result),
        callsToMake: 1,
      });
    }),
  );
});
