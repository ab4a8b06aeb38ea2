import fc from "fast-check";
import { countCalls, deferred, expectUnchanged, settle } from "foldlings/kit";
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
  void loadLocales(["fr", "de", "cy"], stuck);
  await settle();
  expect(stuck.calls).toHaveLength(3);
});

test("keeps the order of the locales, not the order of arrival", async () => {
  const messages = await loadLocales(["fr", "de"], async (specifier) => {
    if (specifier.includes("fr")) await settle();
    return load(specifier);
  });
  expect([...messages.keys()]).toEqual(["fr", "de"]);
});

test("rejects when a load fails", async () => {
  const fail = () => Promise.reject(new Error("no such locale"));
  await expect(loadLocales(["xx"], fail)).rejects.toThrow("no such locale");
});

test("gives an empty map for no locales", async () => {
  expect(await loadLocales([], load)).toEqual(new Map());
});

test("leaves its input unchanged", async () => {
  await expectUnchanged(["fr", "de"], (locales) => loadLocales(locales, load));
});

test("pairs each locale with its own messages", async () => {
  const lists = fc.shuffledSubarray(["fr", "de", "cy", "pt-BR"]);
  await fc.assert(
    fc.asyncProperty(lists, async (locales) => {
      expect([...(await loadLocales(locales, load))]).toEqual(
        locales.map((locale) => [locale, { from: `./locales/${locale}.ts` }]),
      );
    }),
  );
});
