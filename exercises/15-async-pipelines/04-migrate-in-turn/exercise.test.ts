import fc from "fast-check";
import { countCalls, deferred, expectUnchanged, settle } from "foldlings/kit";
import { expect, test } from "vitest";
import { migrate } from "./exercise.ts";

/** Lets a test look at a promise later, even if it rejects in the meantime. */
function hold<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

const add = (name: string) => ({
  name,
  up: countCalls(async (state: string) => state + name),
});
const broken = { name: "broken", up: () => Promise.reject("locked") };

test("gives each migration the state from the one before", async () => {
  expect(await migrate("v", [add("1"), add("2")])).toEqual({
    ok: true,
    value: "v12",
  });
});

test("gives the starting state for no migrations", async () => {
  expect(await migrate("v", [])).toEqual({ ok: true, value: "v" });
});

test("does not start a migration until the last has finished", async () => {
  const slow = deferred<string>();
  const next = add("2");
  const result = hold(
    migrate("v", [{ name: "slow", up: () => slow.promise }, next]),
  );
  await settle();
  expect(next.up.calls).toEqual([]);
  slow.resolve("w");
  expect(await result).toEqual({ ok: true, value: "w2" });
});

test("stops at a rejection, and reports the last good state", async () => {
  const later = add("2");
  expect(await migrate("v", [add("1"), broken, later])).toEqual({
    ok: false,
    error: { name: "broken", cause: "locked", lastGood: "v1" },
  });
  expect(later.up.calls).toEqual([]);
});

test("copes with a migration that throws before it makes a promise", async () => {
  const cause = new TypeError("no such field");
  const up = () => {
    throw cause;
  };
  expect(await migrate("v", [{ name: "hasty", up }])).toEqual({
    ok: false,
    error: { name: "hasty", cause, lastGood: "v" },
  });
});

test("leaves its input unchanged", async () => {
  const steps = ["b", "a"].map((name) => ({ name, up: async () => name }));
  await expectUnchanged(steps, (migrations) => migrate("v", migrations));
});

test("applies every migration once, in order", async () => {
  const names = fc.array(fc.constantFrom("a", "b", "c"), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(names, async (names) => {
      const migrations = names.map(add);
      expect(await migrate("", migrations)).toEqual({
        ok: true,
        value: names.join(""),
      });
      expect(migrations.flatMap(({ up }) => up.calls)).toHaveLength(
        names.length,
      );
    }),
  );
});
