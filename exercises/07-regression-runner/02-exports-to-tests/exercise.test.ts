import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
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
  expect(
    titlesOf({ testData: [1, 2], testPort: 8080, testUser: null }),
  ).toEqual([]);
});

test("takes any function whose name starts with test", () => {
  const module = {
    tests: pass,
    testing: async () => {},
    testRate: (rate: number) => rate,
  };
  expect(titlesOf(module)).toEqual(["tests", "testing", "testRate"]);
});

test("runs nothing until run is called", () => {
  const testTax = countCalls(pass);
  const tests = testsOf({ testTax });
  expect(testTax.calls.length, "This counts the calls of testTax.").toBe(0);
  tests[0].run();
  expect(testTax.calls, "Call testTax once, with no arguments.").toEqual([[]]);
});

test("calls the function again each time that run is called", () => {
  let calls = 0;
  const [{ run }] = testsOf({ testCount: () => ++calls });
  run();
  run();
  expect(calls, "This counts the calls of the exported function.").toBe(2);
});

test("returns the function's result as it is", () => {
  for (const result of awkward.values()) {
    expect(
      testsOf({ testTotal: () => result })[0].run(),
      "`run` must return just what the function does, so it cannot be async.",
    ).toBe(result);
  }
});

test("returns the function's own promise, so that it can be awaited", () => {
  const promise = Promise.resolve();
  // Two promises print alike, so they are told apart in words.
  const inWords = (value: unknown) => {
    if (value === promise) return "the promise that the function returned";
    return value instanceof Promise ? "a new promise" : value;
  };
  expect(
    inWords(testsOf({ testSave: () => promise })[0].run()),
    "Return the result itself. Both `async` and `then` make a new promise.",
  ).toBe(inWords(promise));
});

test("lets an error through, so that the runner sees the failure", () => {
  const testTax = () => {
    throw new Error("off by one");
  };
  expect(testsOf({ testTax })[0].run).toThrow("off by one");
});

test("leaves the module unchanged", () => {
  expectUnchanged({ testTax: pass, rate: 20 }, testsOf);
});

test("pairs every title with its own function", () => {
  const tests = [
    "test",
    "testA",
    "test_b",
    "test10",
    "test2",
    "testé",
    "test$",
  ];
  const others = ["default", "tes", "_test", "TEST", "hasOwnProperty"];
  fc.assert(
    fc.property(fc.shuffledSubarray([...tests, ...others]), (names) => {
      const module = Object.fromEntries(
        names.map((name) => [name, () => name]),
      );
      // A real module has no prototype.
      Object.setPrototypeOf(module, null);
      expect(testsOf(module).map(({ title, run }) => [title, run()])).toEqual(
        names
          .filter((name) => tests.includes(name))
          .map((name) => [name, name]),
      );
    }),
  );
});
