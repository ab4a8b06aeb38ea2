import fc from "fast-check";
import {
  awkward,
  countCalls,
  deferred,
  expectUnchanged,
  hold,
  settle,
  soon,
} from "foldlings/kit";
import { expect, test } from "vitest";
import { type Halt, migrate, type Result } from "./exercise.ts";

const add = (name: string) => ({
  name,
  up: countCalls(async (state: string) => state + name),
});
const broken = { name: "broken", up: () => Promise.reject("locked") };
/** The error inside a result, if it is one. */
const haltOf = <S>(result: Result<S, Halt<S>> | string) =>
  typeof result === "string" || result.ok ? undefined : result.error;
const becomes = (state: unknown) => ({ name: "set", up: async () => state });
const states = [
  ...awkward.values(),
  new Error("a state"),
  { ok: false },
  String,
];

test("gives each migration the state from the one before", async () => {
  expect(await soon(migrate("v", [add("1"), add("2")]))).toEqual({
    ok: true,
    value: "v12",
  });
});

test("gives the starting state for no migrations", async () => {
  expect(await soon(migrate("v", []))).toEqual({ ok: true, value: "v" });
});

test("does not start a migration until the last has finished", async () => {
  const slow = deferred<string>();
  const next = add("2");
  const result = hold(
    migrate("v", [{ name: "slow", up: () => slow.promise }, next]),
  );
  await settle();
  expect(next.up.calls, "The second migration was called too soon.").toEqual(
    [],
  );
  slow.resolve("w");
  expect(await soon(result)).toEqual({ ok: true, value: "w2" });
});

test("stops at a rejection, and reports the last good state", async () => {
  const later = add("2");
  expect(await soon(migrate("v", [add("1"), broken, later]))).toEqual({
    ok: false,
    error: { name: "broken", cause: "locked", lastGood: "v1" },
  });
  expect(later.up.calls, "A migration ran after the failure.").toEqual([]);
});

test("copes with a migration that throws before it makes a promise", async () => {
  const cause = new TypeError("no such field");
  const up = () => {
    throw cause;
  };
  expect(await soon(migrate("v", [{ name: "hasty", up }]))).toEqual({
    ok: false,
    error: { name: "hasty", cause, lastGood: "v" },
  });
  expect(
    await soon(migrate("v", [add("1"), { name: "hasty", up }, broken])),
  ).toEqual({
    ok: false,
    error: { name: "hasty", cause, lastGood: "v1" },
  });
});

test("reports the very cause, even a falsy one, and does not retry", async () => {
  for (const cause of [
    new TypeError("locked"),
    { code: 5 },
    0,
    null,
    undefined,
  ]) {
    const up = countCalls(() => Promise.reject(cause));
    const result = await soon(migrate("v", [{ name: "", up }, add("1")]));
    expect(result).toEqual({
      ok: false,
      error: { name: "", cause, lastGood: "v" },
    });
    expect(haltOf(result)?.cause).toBe(cause);
    expect(up.calls.length, "Run a migration once, even if it fails.").toBe(1);
  }
});

test("any value can be the state, even undefined or an Error", async () => {
  for (const value of states) {
    expect(await soon(migrate(value, []))).toEqual({ ok: true, value });
    expect(
      await soon(migrate("v", [becomes(value)])),
      "The migration gives the expected value as the new state.",
    ).toEqual({
      ok: true,
      value,
    });
  }
});

test("hands on the very state, and reports that one as lastGood", async () => {
  for (const state of states) {
    const up = countCalls((_state: unknown) => Promise.reject("locked"));
    const result = await soon(
      migrate("v", [becomes(state), { name: "b", up }]),
    );
    expect(result).toEqual({
      ok: false,
      error: { name: "b", cause: "locked", lastGood: state },
    });
    expect(up.calls[0][0]).toBe(state);
    expect(haltOf(result)?.lastGood).toBe(state);
  }
});

test("carries on after a migration that changes nothing", async () => {
  const result = await soon(migrate("v", [add(""), add("1")]));
  expect(result).toEqual({ ok: true, value: "v1" });
});

test("runs a migration each time that it is listed", async () => {
  const twice = add("1");
  const migrations = [twice, add("0"), twice];
  for (const start of ["v", "w"]) {
    const result = await soon(migrate(start, migrations));
    expect(result).toEqual({ ok: true, value: `${start}101` });
  }
});

test("leaves its input unchanged", async () => {
  const steps = ["b", "a"].map((name) => ({ name, up: async () => name }));
  await expectUnchanged(steps, (migrations) => soon(migrate("v", migrations)));
});

test("applies every migration once, in order, until one fails", async () => {
  const names = fc.array(awkward.name(), { maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(names, fc.nat(6), async (names, failAt) => {
      const ran: number[] = [];
      const migrations = names.map((name, index) => ({
        name,
        up: async (state: string) => {
          ran.push(index);
          return index === failAt ? Promise.reject("locked") : state + name;
        },
      }));
      const state = names.slice(0, failAt).join("");
      const error = { name: names[failAt], cause: "locked", lastGood: state };
      expect(await soon(migrate("", migrations))).toEqual(
        failAt < names.length
          ? { ok: false, error }
          : { ok: true, value: state },
      );
      expect(ran, "These are the indexes of the migrations that ran.").toEqual(
        [...names.keys()].slice(0, failAt + 1),
      );
    }),
  );
});
