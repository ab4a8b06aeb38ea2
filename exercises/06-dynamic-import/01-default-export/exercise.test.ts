import { expect, test } from "vitest";
import { loadDefault } from "./exercise.ts";

/** A `data:` URL is a specifier that carries the module's source inside it. */
const moduleOf = (source: string) => `data:text/javascript,${source}`;

test("gives the default export, not the whole module", async () => {
  const settings = moduleOf("export default { port: 8080 };");
  expect(await loadDefault(settings)).toEqual({ port: 8080 });
});

test("gives undefined when there are only named exports", async () => {
  expect(
    await loadDefault(moduleOf("export const port = 80;")),
  ).toBeUndefined();
});

test("keeps a default export of 0", async () => {
  expect(await loadDefault(moduleOf("export default 0;"))).toBe(0);
});

test("keeps a default export of null, which is not undefined", async () => {
  expect(await loadDefault(moduleOf("export default null;"))).toBeNull();
});

test("gives the export itself: not a copy, and not called", async () => {
  for (const source of ["{ default: 80 }", "() => 80"]) {
    const specifier = moduleOf(`export const a = 1; export default ${source};`);
    const module = await import(specifier);
    expect(await loadDefault(specifier)).toBe(module.default);
  }
});

test("rejects when the module fails to load", async () => {
  const broken = moduleOf('throw new Error("no port");');
  await expect(loadDefault(broken)).rejects.toThrow("no port");
});

test("rejects when there is no such module", async () => {
  await expect(loadDefault("./no-such-file.ts")).rejects.toThrow();
});

test("gives whatever the module exports by default", async () => {
  for (const value of [443, "en", "", false]) {
    const source = `export default ${JSON.stringify(value)};`;
    expect(await loadDefault(moduleOf(source))).toBe(value);
  }
});
