import fc from "fast-check";
import { expectUnchanged, settle } from "foldlings/kit";
import { expect, test } from "vitest";
import { importAll } from "./exercise.ts";

/** A `data:` URL is a specifier that carries the module's source inside it. */
const moduleOf = (source: string) => `data:text/javascript,${source}`;

const named = (name: string) => moduleOf(`export const name = '${name}';`);

const broken = moduleOf("throw new Error('no licence');");
const namesOf = (modules: unknown[]) =>
  modules.map((module) => (module as { name: string }).name);

/** Calls `importAll`, and holds the first module back until the rest are in. */
async function importWithSlowFirst(name: string, rest: readonly string[]) {
  // Modules are cached, so the comment keeps the gate from being shared.
  const gate = moduleOf(
    encodeURIComponent(`// ${name} ${import.meta.url}
    export let open;
    export const opened = new Promise((resolve) => { open = resolve; });`),
  );
  const slow =
    named(name) +
    encodeURIComponent(`import { opened } from "${gate}"; await opened;`);
  const { open } = await import(gate);
  const modules = importAll([slow, ...rest]);
  modules.catch(() => {});
  // This asks for the same modules in the same way, but later. However long
  // an import takes, it cannot overtake the call above.
  await Promise.allSettled([importAll(rest)]);
  await settle();
  open();
  return modules;
}

test("gives modules, not promises of modules", async () => {
  expect(await importAll([named("csv")])).toMatchObject([{ name: "csv" }]);
});

test("keeps the order given, even when the first is slowest", async () => {
  const modules = await importWithSlowFirst("pdf", [named("xml")]);
  expect(namesOf(modules)).toEqual(["pdf", "xml"]);
});

test("keeps the order given, without sorting or grouping", async () => {
  expect(namesOf(await importWithSlowFirst("tsv", [named("csv")]))).toEqual([
    "tsv",
    "csv",
  ]);
  const rest = "xml csv md csv xml xml md csv csv md xml".split(" ");
  const modules = await importWithSlowFirst("json", rest.map(named));
  expect(namesOf(modules)).toEqual(["json", ...rest]);
});

test("gives the module itself, once for each time it is named", async () => {
  const csv = await import(named("csv"));
  const modules = await importAll([named("csv"), named("csv")]);
  expect(modules).toHaveLength(2);
  expect(modules[0]).toBe(csv);
  expect(modules[1]).toBe(csv);
});

test("gives the whole module, even if it has a default export", async () => {
  const yaml = moduleOf('export const name = "yaml"; export default 1;');
  expect(namesOf(await importAll([yaml]))).toEqual(["yaml"]);
});

test("rejects when one module fails to load, with its own error", async () => {
  const error = await import(broken).catch((thrown) => thrown);
  await expect(importAll([named("csv"), broken])).rejects.toBe(error);
});

test("passes on what a module throws, even if it is not an Error", async () => {
  await expect(importAll([moduleOf("throw 'no key';")])).rejects.toBe("no key");
});

test("rejects when a module fails while an earlier one is loading", async () => {
  await expect(importWithSlowFirst("zip", [broken])).rejects.toThrow(
    "no licence",
  );
});

test("rejects when there is no such module", async () => {
  await expect(importAll(["./no-such-file.ts"])).rejects.toThrow();
});

test("gives an empty array for no specifiers", async () => {
  expect(await importAll([])).toEqual([]);
});

test("leaves its input unchanged", async () => {
  await expectUnchanged([named("xml"), named("csv")], importAll);
});

test("gives one module for each specifier", async () => {
  const formats = ["csv", "xml", "ini"];
  const lists = fc.array(fc.constantFrom(...formats), { maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(lists, async (names) => {
      const modules = await importAll(names.map(named));
      // Nothing holds these imports back, so order is left to the tests above.
      expect(namesOf(modules).toSorted()).toEqual(names.toSorted());
    }),
  );
});
