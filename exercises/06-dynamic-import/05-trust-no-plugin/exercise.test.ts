import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { isPlugin, loadPlugin, type Plugin } from "./exercise.ts";

/**
 * A `data:` URL is a specifier that carries the module's source inside it.
 * The ending stops vitest from mixing a default export with the named ones.
 */
const moduleOf = (source: string) => `data:text/javascript,${source} // .mjs`;

const transform = (text: string) => text;

async function expectRefusal(source: string) {
  const specifier = moduleOf(source);
  const refusal = loadPlugin(specifier);
  await expect(refusal).rejects.toBeInstanceOf(Error);
  const message = await refusal.catch((error) => error.message);
  expect(message).toBe(`${specifier} is not a plugin`);
}

test("accepts a name and a transform, with or without extras", () => {
  expect(isPlugin({ name: "trim", transform })).toBe(true);
  expect(isPlugin({ name: "", transform, version: 2 })).toBe(true);
});

test("accepts parts that are inherited, as a class's methods are", () => {
  expect(isPlugin(Object.create({ name: "trim", transform }))).toBe(true);
  class Trim {
    label = "trim";
    get name() {
      return this.label;
    }
    transform(text: string) {
      return text.trim();
    }
  }
  expect(isPlugin(new Trim())).toBe(true);
});

test("accepts any function as the transform, and does not call it", () => {
  const fussy = () => {
    throw new Error("The transform was called. Only look at its type.");
  };
  expect(isPlugin({ name: "trim", transform: fussy })).toBe(true);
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
  const primitives = [null, undefined, "trim", "", 7, 0, true, 7n, Symbol()];
  expect(primitives.filter(isPlugin)).toEqual([]);
});

test("loads a module that is a plugin", async () => {
  const plugin = await loadPlugin(
    moduleOf("export const name = 'trim', transform = (text) => text.trim();"),
  );
  expect([plugin.name, plugin.transform(" a ")]).toEqual(["trim", "a"]);
});

test("gives the module itself, with all its other exports", async () => {
  const specifier = moduleOf(
    "export const name = '', version = 2, transform = String; " +
      "export default { name: 'other', transform };",
  );
  const module = await import(specifier);
  expect(await loadPlugin(specifier)).toBe(module);
});

test("rejects a module that is not a plugin, and names it", async () => {
  await expectRefusal('export const name = "trim";');
  await expectRefusal("export const name = 7, transform = String;");
});

test("looks at the module's exports, not inside its default one", async () => {
  await expectRefusal('export default { name: "trim", transform: String };');
});

test("passes on whatever a module throws as it loads", async () => {
  for (const thrown of ["new Error('no dictionary')", "'no dictionary'"]) {
    const broken = moduleOf(`throw ${thrown};`);
    const error = await import(broken).catch((reason) => reason);
    await expect(loadPlugin(broken)).rejects.toBe(error);
  }
});

test("passes on the error when there is no such module", async () => {
  const missing = loadPlugin("./no-such-file.ts");
  await expect(missing).rejects.toThrow();
  expect(await missing.catch(String)).not.toContain("is not a plugin");
});

test("tells TypeScript that the value is a Plugin", () => {
  const values: unknown[] = [];
  expectTypeOf(values.filter(isPlugin)).toEqualTypeOf<Plugin[]>();
  expectTypeOf(loadPlugin).returns.resolves.not.toBeAny();
  expectTypeOf(loadPlugin).returns.resolves.toEqualTypeOf<Plugin>();
});

test("accepts a value only when both parts are right", () => {
  const part = fc.oneof(
    fc.constantFrom<unknown>("trim", transform),
    awkward.value(),
  );
  fc.assert(
    fc.property(fc.record({ name: part, transform: part }), (value) => {
      const right =
        typeof value.name === "string" && value.transform === transform;
      expect(isPlugin(value)).toBe(right);
    }),
  );
});
