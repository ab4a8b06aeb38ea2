import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { isPlugin, loadPlugin, type Plugin } from "./exercise.ts";

/** A `data:` URL is a specifier that carries the module's source inside it. */
const moduleOf = (source: string) =>
  `data:text/javascript,${encodeURIComponent(source)}`;

const transform = (text: string) => text;

test("accepts a name and a transform, with or without extras", () => {
  expect(isPlugin({ name: "trim", transform })).toBe(true);
  expect(isPlugin({ name: "", transform, version: 2 })).toBe(true);
});

test("refuses an object that lacks either part", () => {
  expect(isPlugin({ name: "trim" })).toBe(false);
  expect(isPlugin({ transform })).toBe(false);
});

test("refuses the right keys with the wrong types", () => {
  expect(isPlugin({ name: 7, transform })).toBe(false);
  expect(isPlugin({ name: "trim", transform: "yes" })).toBe(false);
});

test("refuses primitives without throwing (what is typeof null?)", () => {
  expect([null, undefined, "trim"].filter(isPlugin)).toEqual([]);
});

test("loads a module that is a plugin", async () => {
  const plugin = await loadPlugin(
    moduleOf(`export const name = "trim";
      export const transform = (text) => text.trim();`),
  );
  expect([plugin.name, plugin.transform(" a ")]).toEqual(["trim", "a"]);
});

test("rejects a module that is not a plugin, and names it", async () => {
  const specifier = moduleOf('export const name = "trim";');
  await expect(loadPlugin(specifier)).rejects.toThrow(
    `${specifier} is not a plugin`,
  );
});

test("passes on the error of a module that fails to load", async () => {
  const broken = moduleOf('throw new Error("no dictionary");');
  await expect(loadPlugin(broken)).rejects.toMatchObject({
    message: "no dictionary",
  });
});

test("tells TypeScript that the value is a Plugin", () => {
  const values: unknown[] = [];
  expectTypeOf(values.filter(isPlugin)).toEqualTypeOf<Plugin[]>();
  expectTypeOf(loadPlugin).returns.resolves.not.toBeAny();
  expectTypeOf(loadPlugin).returns.resolves.toEqualTypeOf<Plugin>();
});

test("accepts a value only when both parts are right", () => {
  const part = fc.constantFrom<unknown>("trim", transform, 7, null);
  fc.assert(
    fc.property(fc.record({ name: part, transform: part }), (value) => {
      const right = value.name === "trim" && value.transform === transform;
      expect(isPlugin(value)).toBe(right);
    }),
  );
});
