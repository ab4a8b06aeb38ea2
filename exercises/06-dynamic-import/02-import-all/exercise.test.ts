import fc from "fast-check";
import { expectUnchanged, settle } from "foldlings/kit";
import { expect, test } from "vitest";
import { importAll } from "./exercise.ts";

/** A `data:` URL is a specifier that carries the module's source inside it. */
const moduleOf = (source: string) =>
  `data:text/javascript,${encodeURIComponent(source)}`;

const named = (name: string) => moduleOf(`export const name = "${name}";`);

test("gives modules, not promises of modules", async () => {
  expect(await importAll([named("csv")])).toMatchObject([{ name: "csv" }]);
});

test("keeps the order given, even when the first is slowest", async () => {
  // Modules are cached, so this file's URL keeps the gate from being shared.
  const gate = moduleOf(`// ${import.meta.url}
    export let open;
    export const opened = new Promise((resolve) => { open = resolve; });`);
  const slow = moduleOf(`
    import { opened } from "${gate}";
    await opened;
    export const name = "slow";`);
  const { open } = await import(gate);
  await importAll([named("quick")]);
  const modules = importAll([slow, named("quick")]);
  modules.catch(() => {});
  // A module that was asked for later, and is new, arrives after the quick one.
  await import(moduleOf(`import "${gate}";`));
  await settle();
  open();
  expect(await modules).toMatchObject([{ name: "slow" }, { name: "quick" }]);
});

test("gives the module itself, once for each time it is named", async () => {
  const csv = await import(named("csv"));
  const modules = await importAll([named("csv"), named("csv")]);
  expect(modules).toHaveLength(2);
  expect(modules[0]).toBe(csv);
  expect(modules[1]).toBe(csv);
});

test("rejects when one module fails to load", async () => {
  const broken = moduleOf('throw new Error("no licence");');
  await expect(importAll([named("csv"), broken])).rejects.toThrow("no licence");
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
      const found = modules.map((module) => (module as { name: string }).name);
      expect(found.toSorted()).toEqual(names.toSorted());
    }),
  );
});
