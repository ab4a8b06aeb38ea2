import fc from "fast-check";
import { countCalls } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { onFirstUse } from "./exercise.ts";

test("gives the result of make", () => {
  const port = onFirstUse(() => 8080);
  expectTypeOf(port).toEqualTypeOf<() => number>();
  expect(port()).toBe(8080);
});

test("does not call make until somebody asks", () => {
  const make = countCalls(() => 8080);
  onFirstUse(make);
  expect(make.calls.length).toBe(0);
});

test("gives the very same object every time", () => {
  const settings = onFirstUse(() => ({ port: 8080 }));
  expect(settings()).toBe(settings());
});

test.each([0, false, null, undefined])(
  "calls make only once when its result is %s (is that 'no result'?)",
  (result) => {
    const make = countCalls(() => result);
    const get = onFirstUse(make);
    expect([get(), get()]).toEqual([result, result]);
    expect(make.calls.length).toBe(1);
  },
);

test("tries again after make throws (when is the work done?)", () => {
  let attempts = 0;
  const get = onFirstUse(() => {
    attempts += 1;
    if (attempts === 1) throw new Error("disk busy");
    return attempts;
  });
  expect(get).toThrow("disk busy");
  expect([get(), get()]).toEqual([2, 2]);
});

test("each call to onFirstUse has a memory of its own", () => {
  const host = onFirstUse(() => "example.com");
  const port = onFirstUse(() => 443);
  expect([host(), port(), host()]).toEqual(["example.com", 443, "example.com"]);
});

test("calls make once, however often the result is used", () => {
  fc.assert(
    fc.property(fc.nat(9), fc.integer({ min: 1, max: 4 }), (result, uses) => {
      const make = countCalls(() => result);
      const get = onFirstUse(make);
      for (let i = 0; i < uses; i++) expect(get()).toBe(result);
      expect(make.calls.length).toBe(1);
    }),
  );
});
