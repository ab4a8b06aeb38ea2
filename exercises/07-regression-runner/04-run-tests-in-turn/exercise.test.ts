import fc from "fast-check";
import {
  awkward,
  countCalls,
  expectUnchanged,
  hold,
  settle,
} from "foldlings/kit";
import { expect, test } from "vitest";
import { runInTurn } from "./exercise.ts";

const passing = (title: string) => ({ title, run: () => {} });
const failing = (title: string, thrown: unknown = new Error("off by one")) => ({
  title,
  run: () => {
    throw thrown;
  },
});

test("records a failure and carries on", async () => {
  expect(await runInTurn([failing("rounds"), passing("adds")])).toEqual([
    { title: "rounds", passed: false, message: "off by one" },
    { title: "adds", passed: true, message: "" },
  ]);
});

test("fails a test whose promise rejects (did you wait for it?)", async () => {
  const rejected = hold(Promise.reject(new Error("disk full")));
  expect(await runInTurn([{ title: "saves", run: () => rejected }])).toEqual([
    { title: "saves", passed: false, message: "disk full" },
  ]);
});

test("copes with thrown values that are not Errors", async () => {
  expect(await runInTurn([failing("a", "oops"), failing("b", null)])).toEqual([
    { title: "a", passed: false, message: "oops" },
    { title: "b", passed: false, message: "null" },
  ]);
});

test("fails a test that throws undefined", async () => {
  const run = () => Promise.reject();
  expect(await runInTurn([{ title: "a", run }])).toEqual([
    { title: "a", passed: false, message: "undefined" },
  ]);
});

test("uses String for all but an Error, even if it has a message", async () => {
  expect(await runInTurn([failing("a", { message: "oops" })])).toEqual([
    { title: "a", passed: false, message: "[object Object]" },
  ]);
  expect(await runInTurn([failing("a", Symbol("b"))])).toEqual([
    { title: "a", passed: false, message: "Symbol(b)" },
  ]);
});

test("keeps the whole message of any kind of Error", async () => {
  const message = "Error: wanted 4\n  got 3\n";
  expect(await runInTurn([failing("a", new TypeError(message))])).toEqual([
    { title: "a", passed: false, message },
  ]);
});

test("goes by throwing, not by the result or the message", async () => {
  const tests = [{ title: "a", run: () => false }, failing("b", new Error())];
  expect(await runInTurn(tests)).toEqual([
    { title: "a", passed: true, message: "" },
    { title: "b", passed: false, message: "" },
  ]);
});

test("passes a test that returns an Error without throwing it", async () => {
  expect(await runInTurn([{ title: "a", run: () => new Error("no") }])).toEqual(
    [{ title: "a", passed: true, message: "" }],
  );
});

test("waits for any kind of promise, as await does", async () => {
  const rejected = hold(Promise.reject(new Error("disk full")));
  // biome-ignore lint/suspicious/noThenProperty: this is a library's own promise
  const query = { then: rejected.then.bind(rejected) };
  expect(await runInTurn([{ title: "saves", run: () => query }])).toEqual([
    { title: "saves", passed: false, message: "disk full" },
  ]);
});

test("runs each test once, whether it passes or fails", async () => {
  const runs = [passing("a"), failing("b")].map(({ run }) => countCalls(run));
  await runInTurn(runs.map((run) => ({ title: "a", run })));
  expect(
    runs.map(({ calls }) => calls.length),
    "These count the runs of a passing test and of a failing one.",
  ).toEqual([1, 1]);
});

test("lets each test finish before it starts the next", async () => {
  const events: string[] = [];
  const slow = (title: string) => ({
    title,
    run: async () => {
      events.push(`start ${title}`);
      await settle();
      events.push(`end ${title}`);
      if (title === "b") throw new Error("off by one");
    },
  });
  await runInTurn([slow("a"), slow("b"), slow("c")]);
  expect(events).toEqual([
    "start a",
    "end a",
    "start b",
    "end b",
    "start c",
    "end c",
  ]);
});

test("runs a test again each time that it is listed", async () => {
  const adds = { title: "adds", run: countCalls(() => {}) };
  expect(await runInTurn(Array(12).fill(adds))).toHaveLength(12);
  expect(adds.run.calls.length, "This counts the runs.").toBe(12);
});

test("gives no outcomes for no tests", async () => {
  expect(await runInTurn([])).toEqual([]);
});

test("leaves its input unchanged", async () => {
  await expectUnchanged([passing("b"), failing("a")], runInTurn);
});

test("gives one outcome for each test, in order", async () => {
  const ways = ["returns", "throws", "resolves", "rejects"] as const;
  const plans = fc.array(
    fc.record({
      title: awkward.name(),
      way: fc.constantFrom(...ways),
      value: awkward.value(),
    }),
    { maxLength: 4 },
  );
  await fc.assert(
    fc.asyncProperty(plans, async (plans) => {
      const tests = plans.map(({ title, way, value }) => {
        const runs = {
          returns: () => value,
          throws: () => {
            throw value;
          },
          resolves: () => Promise.resolve(value),
          rejects: () => Promise.reject(value),
        };
        return { title, run: runs[way] };
      });
      expect(await runInTurn(tests)).toEqual(
        plans.map(({ title, way, value }) => {
          const passed = way === "returns" || way === "resolves";
          return { title, passed, message: passed ? "" : String(value) };
        }),
      );
    }),
  );
});
