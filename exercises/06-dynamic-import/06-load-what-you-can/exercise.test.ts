import fc from "fast-check";
import {
  awkward,
  countCalls,
  deferred,
  expectUnchanged,
  settle,
} from "foldlings/kit";
import { expect, test } from "vitest";
import { loadAvailable } from "./exercise.ts";

const error = new Error("cannot load");

/** Pretends to import. Names with "bad" fail, and those with "slow" lag. */
async function load(specifier: string) {
  if (specifier.includes("slow")) await settle();
  if (specifier.includes("bad")) throw error;
  return specifier.toUpperCase();
}

test("reports what loaded and what failed", async () => {
  expect(await loadAvailable(["git"], load)).toEqual({
    loaded: [{ specifier: "git", module: "GIT" }],
    failed: [],
  });
  expect(await loadAvailable(["bad"], load)).toEqual({
    loaded: [],
    failed: [{ specifier: "bad", error }],
  });
});

test("names the right module in each list (did an index shift?)", async () => {
  const { loaded } = await loadAvailable(["bad", "git"], load);
  expect(loaded).toEqual([{ specifier: "git", module: "GIT" }]);
  const { failed } = await loadAvailable(["git", "bad"], load);
  expect(failed).toEqual([{ specifier: "bad", error }]);
});

test("keeps the order given, not the order of arrival", async () => {
  expect(
    await loadAvailable(["slow", "slow-bad", "git", "bad"], load),
  ).toMatchObject({
    loaded: [{ specifier: "slow" }, { specifier: "git" }],
    failed: [{ specifier: "slow-bad" }, { specifier: "bad" }],
  });
});

test("starts every load before waiting for any", async () => {
  const stuck = countCalls(() => deferred().promise);
  const extensions = Array.from({ length: 40 }, (_, n) => `extension-${n}`);
  void loadAvailable(extensions, stuck);
  await settle();
  expect(stuck.calls.length, "This counts the loads that began.").toBe(40);
});

test("loads each specifier once", async () => {
  const counted = countCalls(load);
  await loadAvailable(["git", "bad"], counted);
  expect(
    counted.calls.map(([specifier]) => specifier),
    "These are the specifiers that load was given.",
  ).toEqual(["git", "bad"]);
});

test("goes by how a promise settled, even with undefined", async () => {
  const quiet = (name: string) =>
    name === "git" ? Promise.resolve() : Promise.reject();
  expect(await loadAvailable(["git", "bad"], quiet)).toEqual({
    loaded: [{ specifier: "git", module: undefined }],
    failed: [{ specifier: "bad", error: undefined }],
  });
});

test("passes on each module and each error untouched", async () => {
  for (const value of [error, { default: "git" }, "oops", null, 0]) {
    const { loaded, failed } = await loadAvailable(["git", "bad"], (name) =>
      name === "git" ? Promise.resolve(value) : Promise.reject(value),
    );
    expect(loaded[0]?.module).toBe(value);
    expect(failed[0]?.error).toBe(value);
  }
});

test("counts a load that throws at once as a failure, and goes on", async () => {
  const hasty = (specifier: string) => {
    if (specifier === "bad") throw new Error("cannot load");
    return load(specifier);
  };
  expect(await loadAvailable(["git", "bad", "spell"], hasty)).toEqual({
    loaded: [
      { specifier: "git", module: "GIT" },
      { specifier: "spell", module: "SPELL" },
    ],
    failed: [{ specifier: "bad", error }],
  });
});

test("keeps the order when some loads reject and others throw", async () => {
  const mixed = (specifier: string) => {
    if (specifier === "throws") throw "at once";
    return Promise.reject("later");
  };
  const { failed } = await loadAvailable(
    ["rejects", "throws", "also rejects"],
    mixed,
  );
  expect(failed).toEqual([
    { specifier: "rejects", error: "later" },
    { specifier: "throws", error: "at once" },
    { specifier: "also rejects", error: "later" },
  ]);
});

test("loads a repeated specifier again, and reports each try", async () => {
  const tries = ["bad", "git"];
  const flaky = () => load(tries.shift() ?? "extra");
  expect(await loadAvailable(["git", "git"], flaky)).toEqual({
    loaded: [{ specifier: "git", module: "GIT" }],
    failed: [{ specifier: "git", error }],
  });
});

test("gives two empty lists for no specifiers", async () => {
  expect(await loadAvailable([], load)).toEqual({ loaded: [], failed: [] });
});

test("leaves its input unchanged", async () => {
  await expectUnchanged(["git", "bad"], (list) => loadAvailable(list, load));
});

test("puts every specifier in exactly one list", async () => {
  const lists = fc.array(awkward.name({ with: ["bad", "also bad"] }), {
    maxLength: 6,
  });
  await fc.assert(
    fc.asyncProperty(lists, async (specifiers) => {
      expect(await loadAvailable(specifiers, load)).toEqual({
        loaded: specifiers
          .filter((specifier) => !specifier.includes("bad"))
          .map((specifier) => ({ specifier, module: specifier.toUpperCase() })),
        failed: specifiers
          .filter((specifier) => specifier.includes("bad"))
          .map((specifier) => ({ specifier, error })),
      });
    }),
  );
});
