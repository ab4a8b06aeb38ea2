import fc from "fast-check";
import { countCalls, deferred, expectUnchanged, settle } from "foldlings/kit";
import { expect, test } from "vitest";
import { firstInstalled } from "./exercise.ts";

const coded = (code: string) => Object.assign(new Error(code), { code });
const missing = coded("ERR_MODULE_NOT_FOUND");

const having = (...installed: string[]) =>
  countCalls(async (name: string) => {
    if (!installed.includes(name)) throw missing;
    return { name };
  });

test("falls back past the modules that are missing", async () => {
  expect(await firstInstalled(["a", "b", "c"], having("c"))).toEqual({
    ok: true,
    value: { name: "c" },
  });
});

test("loads nothing after the first module that works", async () => {
  const load = having("b", "c");
  await firstInstalled(["a", "b", "c"], load);
  expect(load.calls.map(([name]) => name)).toEqual(["a", "b"]);
});

test("waits for a slow module before it tries another", async () => {
  const slow = deferred<string>();
  const load = countCalls((_name: string) => slow.promise);
  const check = settle().then(() => {
    const started = load.calls.length;
    slow.resolve("module");
    return started;
  });
  await firstInstalled(["a", "b"], load);
  expect(await check).toBe(1);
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
  for (const error of [new Error("bad build"), coded("EACCES"), "oops", null]) {
    const load = countCalls((_name: string) => Promise.reject(error));
    await expect(firstInstalled(["a", "b"], load)).rejects.toBe(error);
    expect(load.calls).toHaveLength(1);
  }
});

test("leaves its input unchanged", async () => {
  await expectUnchanged(["b", "a"], (names) =>
    firstInstalled(names, having("a")),
  );
});

test("picks the earliest specifier that is installed", async () => {
  const names = fc.array(fc.constantFrom("a", "b", "c"), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(names, names, async (specifiers, installed) => {
      const name = specifiers.find((name) => installed.includes(name));
      expect(await firstInstalled(specifiers, having(...installed))).toEqual(
        name ? { ok: true, value: { name } } : { ok: false, error: specifiers },
      );
    }),
  );
});
