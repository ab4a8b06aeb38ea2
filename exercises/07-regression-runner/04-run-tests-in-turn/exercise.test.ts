import fc from "fast-check";
import { expectUnchanged, settle } from "foldlings/kit";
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
  const rejected = Promise.reject(new Error("disk full"));
  rejected.catch(() => {});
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

test("goes by throwing, not by the result or the message", async () => {
  const tests = [{ title: "a", run: () => false }, failing("b", new Error())];
  expect(await runInTurn(tests)).toEqual([
    { title: "a", passed: true, message: "" },
    { title: "b", passed: false, message: "" },
  ]);
});

test("lets each test finish before it starts the next", async () => {
  const events: string[] = [];
  const slow = (title: string) => ({
    title,
    run: async () => {
      events.push(`start ${title}`);
      await settle();
      events.push(`end ${title}`);
    },
  });
  await runInTurn([slow("a"), slow("b")]);
  expect(events).toEqual(["start a", "end a", "start b", "end b"]);
});

test("gives no outcomes for no tests", async () => {
  expect(await runInTurn([])).toEqual([]);
});

test("leaves its input unchanged", async () => {
  await expectUnchanged([passing("b"), failing("a")], runInTurn);
});

test("gives one outcome for each test, in order", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom("good", "bad")),
      async (titles) => {
        const tests = titles.map((title) =>
          title === "good" ? passing(title) : failing(title),
        );
        expect(await runInTurn(tests)).toMatchObject(
          titles.map((title) => ({ title, passed: title === "good" })),
        );
      },
    ),
  );
});
