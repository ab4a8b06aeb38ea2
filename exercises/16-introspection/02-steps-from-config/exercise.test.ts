import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { buildCleaner, type Step } from "./exercise.ts";

const steps = {
  trim: (text: string) => text.trim(),
  lower: (text: string) => text.toLowerCase(),
};

/** The whole message of the Error that building throws. */
function complaint(table: Record<string, Step>, names: string[]): string {
  try {
    buildCleaner(table, names);
    return "(nothing was thrown)";
  } catch (error) {
    return error instanceof Error ? error.message : "(not an Error)";
  }
}

test("applies the named steps, each time it is used", () => {
  const clean = buildCleaner(steps, ["trim", "lower"]);
  expect([clean("  MUG "), clean("Pot ")]).toEqual(["mug", "pot"]);
});

test("leaves the text alone when there are no names", () => {
  expect(buildCleaner(steps, [])(" A ")).toBe(" A ");
});

test("empty text goes into a step, and comes out of one, like any other", () => {
  const table = { ...steps, fill: (text: string) => text || "n/a" };
  expect(buildCleaner(table, ["trim"])("  ")).toBe("");
  expect(buildCleaner(table, ["trim", "fill"])("  ")).toBe("n/a");
  expect(buildCleaner(table, ["fill"])("")).toBe("n/a");
});

test("runs a step only when cleaning, and gives it only the text", () => {
  const trim = countCalls(steps.trim);
  const clean = buildCleaner({ trim }, ["trim"]);
  expect(trim.calls, "No step should have been called yet.").toEqual([]);
  expect([" a"].map(clean)).toEqual(["a"]);
  expect(trim.calls).toEqual([[" a"]]);
});

test("throws while building, and names the first unknown step", () => {
  expect(complaint(steps, ["lower", "trmi", "lwoer", "uper"])).toBe(
    'Unknown step "trmi". Choose from: lower, trim',
  );
});

test("lists all of the table's keys, sorted", () => {
  const table = { ...steps, upper: steps.trim, clip: steps.trim };
  expect(complaint(table, ["x", "trim"])).toBe(
    'Unknown step "x". Choose from: clip, lower, trim, upper',
  );
  expect(complaint({}, ["x"])).toBe('Unknown step "x". Choose from: ');
});

test("sorts the keys themselves, so one comes before a longer one that it begins", () => {
  const table = { "trim end": steps.trim, trim: steps.trim };
  expect(complaint(table, ["x"])).toBe(
    'Unknown step "x". Choose from: trim, trim end',
  );
});

test("a name must match exactly, and is quoted as it was given", () => {
  for (const name of ["Trim", " trim", "tri", "lower, trim", 'a"\\b', "$&"]) {
    expect(complaint(steps, [name])).toBe(
      `Unknown step "${name}". Choose from: lower, trim`,
    );
  }
});

test("refuses names that every object inherits", () => {
  for (const name of ["toString", "constructor", "__proto__"]) {
    expect(complaint(steps, [name])).toBe(
      `Unknown step "${name}". Choose from: lower, trim`,
    );
  }
});

test("neither accepts nor lists a step that the table only inherits", () => {
  const table = Object.assign(Object.create(steps), { clip: steps.trim });
  expect(complaint(table, ["trim"])).toBe(
    'Unknown step "trim". Choose from: clip',
  );
});

test("refuses an empty name", () => {
  expect(() => buildCleaner(steps, [""])).toThrow('Unknown step ""');
});

test("accepts such a name when the table has it as its own", () => {
  const table = { valueOf: (text: string) => `${text}.00` };
  expect(buildCleaner(table, ["valueOf"])("4")).toBe("4.00");
});

test("does not rely on the table having a hasOwnProperty method", () => {
  const bare = Object.assign(Object.create(null), steps);
  expect(buildCleaner(bare, ["trim"])(" a ")).toBe("a");
});

test("each cleaner uses the table that it was given", () => {
  const first = buildCleaner({ tidy: steps.trim }, ["tidy"]);
  const second = buildCleaner({ tidy: steps.lower }, ["tidy"]);
  expect([first(" A"), second(" A")]).toEqual(["A", " a"]);
});

test("leaves its inputs unchanged", () => {
  expectUnchanged({ steps, names: ["trim", "lower"] }, (input) =>
    buildCleaner(input.steps, input.names)("A"),
  );
});

test("goes from left to right, repeats included", () => {
  const table = Object.fromEntries(
    awkward.names().map((name) => [name, (text: string) => `${text}<${name}>`]),
  );
  fc.assert(
    fc.property(fc.array(awkward.name()), awkward.text(), (names, text) => {
      expect(buildCleaner(table, names)(text)).toBe(
        text + names.map((name) => `<${name}>`).join(""),
      );
    }),
  );
});
