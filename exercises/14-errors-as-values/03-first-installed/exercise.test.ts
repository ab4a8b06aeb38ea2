import fc from "fast-check";
import {
  awkward,
  countCalls,
  deferred,
  expectUnchanged,
  outcomeOf,
  settle,
  show,
} from "foldlings/kit";
import { expect, test } from "vitest";
import { firstInstalled } from "./exercise.ts";

const LOADED = "These are the specifiers that were given to load.";
const NOT_FOUND = "ERR_MODULE_NOT_FOUND";
const coded = (code: string) =>
  Object.assign(new Error(`failed with the code ${code}`), { code });
const missing = Object.assign(new Error("no such file"), { code: NOT_FOUND });

const having = (...installed: string[]) =>
  countCalls(async (name: string) => {
    if (!installed.includes(name)) throw missing;
    return { name };
  });

/** "bad" rejects with the error, "gone" is missing, and all others load. */
const breaking = (error: unknown) =>
  countCalls(async (name: string) => {
    if (name === "bad") throw error;
    if (name === "gone") throw missing;
    return { name };
  });

async function expectBroken(result: Promise<unknown>, reason: unknown) {
  const note = `Loading "bad" rejects with ${show(reason)}, so it is broken.`;
  expect(await outcomeOf(result), note).toEqual({ status: "rejected", reason });
  await expect(result).rejects.toBe(reason);
}

test("falls back past the modules that are missing", async () => {
  expect(await firstInstalled(["a", "b", "c"], having("c"))).toEqual({
    ok: true,
    value: { name: "c" },
  });
});

test("loads nothing after the first module that works", async () => {
  const load = having("b", "c");
  await firstInstalled(["a", "b", "c"], load);
  expect(
    load.calls.map(([name]) => name),
    LOADED,
  ).toEqual(["a", "b"]);
});

test("waits for a slow module before it tries another", async () => {
  for (const before of [[], ["gone"]]) {
    const slow = deferred<string>();
    const load = countCalls((name: string) =>
      name === "gone" ? Promise.reject(missing) : slow.promise,
    );
    const started = settle().then(() => {
      slow.resolve("module");
      return load.calls.map(([name]) => name);
    });
    await firstInstalled([...before, "slow", "next"], load);
    expect(await started, LOADED).toEqual([...before, "slow"]);
  }
});

test("gives the very module that loads, even a falsy one", async () => {
  const modules = [{ default: "driver" }, { ok: false }, new Error("a value")];
  for (const value of [...modules, 0, null, undefined]) {
    const result = await firstInstalled(["a", "b"], async () => value);
    expect(result).toEqual({ ok: true, value });
    expect(result.ok && result.value).toBe(value);
  }
});

test("lists what it tried when nothing is installed", async () => {
  expect(await firstInstalled(["b", "a"], having())).toEqual({
    ok: false,
    error: ["b", "a"],
  });
  expect(await firstInstalled([], having("a"))).toEqual({
    ok: false,
    error: [],
  });
});

test("does not mistake a broken module for a missing one", async () => {
  const errors = [new Error("bad build"), coded("EACCES"), "oops"];
  for (const error of [...errors, 0, null, undefined]) {
    const load = breaking(error);
    await expectBroken(firstInstalled(["bad", "b"], load), error);
    expect(
      load.calls.map(([name]) => name),
      LOADED,
    ).toEqual(["bad"]);
  }
});

test("rejects for a broken module that follows a missing one", async () => {
  const error = new Error("bad build");
  const load = breaking(error);
  await expectBroken(firstInstalled(["gone", "bad", "c"], load), error);
  await expectBroken(firstInstalled(["gone", "bad"], load), error);
});

test("only an Error can mean missing, whatever its code", async () => {
  const lookalike = { name: "Error", message: "no such file", code: NOT_FOUND };
  for (const error of [lookalike, NOT_FOUND]) {
    await expectBroken(firstInstalled(["bad"], breaking(error)), error);
  }
});

test("goes by the exact code, not by a message or a cause", async () => {
  for (const error of [
    coded("MODULE_NOT_FOUND"),
    coded(`${NOT_FOUND}_IN_CACHE`),
    coded(NOT_FOUND.toLowerCase()),
    new Error(NOT_FOUND),
    new Error("Cannot find module 'helper'", { cause: missing }),
  ]) {
    await expectBroken(firstInstalled(["bad"], breaking(error)), error);
  }
});

test("any kind of Error with that code means missing", async () => {
  class LoadError extends TypeError {
    get code() {
      return NOT_FOUND;
    }
  }
  const load = breaking(new LoadError("no such file"));
  expect(await firstInstalled(["bad", "b"], load)).toEqual({
    ok: true,
    value: { name: "b" },
  });
});

test("tries every specifier as it is, even an empty or repeated one", async () => {
  const specifiers = ["b", "", " B", "b", "10", "9"];
  const load = having();
  const result = await firstInstalled(specifiers, load);
  expect(result).toEqual({ ok: false, error: specifiers });
  expect(
    load.calls.map(([name]) => name),
    LOADED,
  ).toEqual(specifiers);
});

test("leaves its input unchanged", async () => {
  await expectUnchanged(["b", "a"], (names) =>
    firstInstalled(names, having("a")),
  );
});

test("picks the earliest specifier that is installed", async () => {
  const names = fc.array(awkward.name({ with: ["a", "b"] }), { maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(names, names, async (specifiers, installed) => {
      const name = specifiers.find((name) => installed.includes(name));
      expect(await firstInstalled(specifiers, having(...installed))).toEqual(
        name === undefined
          ? { ok: false, error: specifiers }
          : { ok: true, value: { name } },
      );
    }),
  );
});
