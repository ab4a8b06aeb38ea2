import fc from "fast-check";
import { countCalls, deferred, expectUnchanged, settle } from "foldlings/kit";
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
  expect(await loadAvailable(["git", "bad"], load)).toEqual({
    loaded: [{ specifier: "git", module: "GIT" }],
    failed: [{ specifier: "bad", error }],
  });
});

test("names the right module after a failure (did an index shift?)", async () => {
  const { loaded } = await loadAvailable(["bad", "git"], load);
  expect(loaded).toEqual([{ specifier: "git", module: "GIT" }]);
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
  void loadAvailable(["git", "spell"], stuck);
  await settle();
  expect(stuck.calls).toHaveLength(2);
});

test("loads each specifier once", async () => {
  const counted = countCalls(load);
  await loadAvailable(["git", "bad"], counted);
  expect(counted.calls.map(([specifier]) => specifier)).toEqual(["git", "bad"]);
});

test("goes by how a promise settled, even with undefined", async () => {
  const quiet = (name: string) =>
    name === "git" ? Promise.resolve() : Promise.reject();
  expect(await loadAvailable(["git", "bad"], quiet)).toEqual({
    loaded: [{ specifier: "git", module: undefined }],
    failed: [{ specifier: "bad", error: undefined }],
  });
});

test("gives two empty lists for no specifiers", async () => {
  expect(await loadAvailable([], load)).toEqual({ loaded: [], failed: [] });
});

test("leaves its input unchanged", async () => {
  await expectUnchanged(["git", "bad"], (list) => loadAvailable(list, load));
});

test("puts every specifier in exactly one list", async () => {
  const lists = fc.array(fc.constantFrom("git", "spell", "bad"));
  await fc.assert(
    fc.asyncProperty(lists, async (specifiers) => {
      const { loaded, failed } = await loadAvailable(specifiers, load);
      const good = specifiers.filter((specifier) => specifier !== "bad");
      expect(loaded.map(({ specifier }) => specifier)).toEqual(good);
      expect(failed).toHaveLength(specifiers.length - good.length);
    }),
  );
});
