import fc from "fast-check";
import {
  awkward,
  countCalls,
  deferred,
  expectUnchanged,
  settle,
} from "foldlings/kit";
import { expect, test } from "vitest";
import { loadLocales } from "./exercise.ts";

/** Pretends to import. Each module's messages say where they came from. */
async function load(specifier: string) {
  await settle();
  return { default: { from: specifier } };
}

test("has every locale's messages by the time it resolves", async () => {
  expect([...(await loadLocales(["fr", "de"], load))]).toEqual([
    ["fr", { from: "./locales/fr.ts" }],
    ["de", { from: "./locales/de.ts" }],
  ]);
});

test("starts every load before waiting for any", async () => {
  const stuck = countCalls(() => deferred<never>().promise);
  const locales = Array.from({ length: 40 }, (_, n) => `x-${n}`);
  void loadLocales(locales, stuck);
  await settle();
  expect(stuck.calls.length, "This counts the loads that began.").toBe(40);
});

test("keeps the order of the locales, not the order of arrival", async () => {
  const messages = await loadLocales(["fr", "de"], async (specifier) => {
    if (specifier.includes("fr")) await settle();
    return load(specifier);
  });
  expect([...messages.keys()]).toEqual(["fr", "de"]);
});

test("keeps a locale such as 419 in place (an object would move it)", async () => {
  const messages = await loadLocales(["fr", "419"], load);
  expect([...messages.keys()]).toEqual(["fr", "419"]);
});

test("keeps a locale that has no messages yet", async () => {
  const messages = await loadLocales(["fr"], async () => ({ default: {} }));
  expect([...messages]).toEqual([["fr", {}]]);
});

test("rejects when a load fails, with the very same error", async () => {
  for (const error of [new Error("no such locale"), "offline", undefined]) {
    const fail = () => Promise.reject(error);
    await expect(loadLocales(["xx"], fail)).rejects.toBe(error);
  }
});

test("handles a later load that fails while an earlier one is under way", async () => {
  const error = new Error("no such locale");
  const slowThenFailing = async (specifier: string) => {
    if (specifier.includes("xx")) throw error;
    await settle();
    return load(specifier);
  };
  await expect(loadLocales(["fr", "xx"], slowThenFailing)).rejects.toBe(error);
});

test("gives each call a map of its own", async () => {
  const first = await loadLocales(["fr"], load);
  const second = await loadLocales(["de"], load);
  expect([[...first.keys()], [...second.keys()]]).toEqual([["fr"], ["de"]]);
});

test("gives an empty map for no locales", async () => {
  expect(await loadLocales([], load)).toEqual(new Map());
});

test("leaves its input unchanged", async () => {
  await expectUnchanged(["fr", "de"], (locales) => loadLocales(locales, load));
});

test("pairs each locale with its own messages", async () => {
  const lists = fc.uniqueArray(awkward.name({ with: ["fr", "pt-BR"] }), {
    maxLength: 4,
  });
  await fc.assert(
    fc.asyncProperty(lists, async (locales) => {
      expect([...(await loadLocales(locales, load))]).toEqual(
        locales.map((locale) => [locale, { from: `./locales/${locale}.ts` }]),
      );
    }),
  );
});
