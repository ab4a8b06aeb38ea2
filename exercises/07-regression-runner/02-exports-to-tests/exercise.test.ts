import fc from "fast-check";
import { countCalls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { testsOf } from "./exercise.ts";

const pass = () => {};
const titlesOf = (module: Record<string, unknown>) =>
  testsOf(module).map(({ title }) => title);

test("titles each test with the name of its export", () => {
  expect(titlesOf({ testTax: pass, testCart: pass })).toEqual([
    "testTax",
    "testCart",
  ]);
});

test("leaves out helpers, even with test later in the name", () => {
  expect(titlesOf({ makeCart: pass, latest: pass, TestCart: pass })).toEqual(
    [],
  );
});

test("leaves out data whose name starts with test", () => {
  expect(titlesOf({ testData: [1, 2], testPort: 8080 })).toEqual([]);
});

test("runs nothing until run is called", () => {
  const testTax = countCalls(pass);
  const tests = testsOf({ testTax });
  expect(testTax.calls).toEqual([]);
  tests[0].run();
  expect(testTax.calls).toEqual([[]]);
});

test("returns the function's result, so that a promise can be awaited", () => {
  const promise = Promise.resolve();
  expect(testsOf({ testSave: () => promise })[0].run()).toBe(promise);
});

test("leaves the module unchanged", () => {
  expectUnchanged({ testTax: pass, rate: 20 }, testsOf);
});

test("pairs every title with its own function", () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(["test", "testA", "test_b"]), (names) => {
      const module = Object.fromEntries(
        names.map((name) => [name, () => name]),
      );
      expect(titlesOf(module)).toEqual(names);
      expect(testsOf(module).map(({ run }) => run())).toEqual(names);
    }),
  );
});
