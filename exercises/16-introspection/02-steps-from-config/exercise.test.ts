import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { buildCleaner } from "./exercise.ts";

const steps = {
  trim: (text: string) => text.trim(),
  lower: (text: string) => text.toLowerCase(),
};

test("applies the named steps, each time it is used", () => {
  const clean = buildCleaner(steps, ["trim", "lower"]);
  expect([clean("  MUG "), clean("Pot ")]).toEqual(["mug", "pot"]);
});

test("leaves the text alone when there are no names", () => {
  expect(buildCleaner(steps, [])(" A ")).toBe(" A ");
});

test("throws while building, and names the first unknown step", () => {
  expect(() => buildCleaner(steps, ["lower", "trmi", "uper"])).toThrow(
    'Unknown step "trmi". Choose from: lower, trim',
  );
});

test("refuses names that every object inherits", () => {
  expect(() => buildCleaner(steps, ["toString"])).toThrow(
    'Unknown step "toString"',
  );
});

test("refuses an empty name", () => {
  expect(() => buildCleaner(steps, [""])).toThrow('Unknown step ""');
});

test("accepts such a name when the table has it as its own", () => {
  const table = { valueOf: (text: string) => `${text}.00` };
  expect(buildCleaner(table, ["valueOf"])("4")).toBe("4.00");
});

test("leaves its inputs unchanged", () => {
  expectUnchanged({ steps, names: ["trim", "lower"] }, (input) =>
    buildCleaner(input.steps, input.names)("A"),
  );
});

test("goes from left to right, repeats included", () => {
  const table = {
    a: (text: string) => `${text}a`,
    b: (text: string) => `${text}b`,
  };
  fc.assert(
    fc.property(fc.array(fc.constantFrom("a", "b")), (names) => {
      expect(buildCleaner(table, names)(">")).toBe(`>${names.join("")}`);
    }),
  );
});
