import fc from "fast-check";
import { expect, test } from "vitest";
import { countFields } from "./exercise.ts";

/** A trampoline that counts its bounces, and gives up if they never end. */
function run(line: string): { fields: number; bounces: number } {
  let bounce = countFields(line);
  let bounces = 1;
  for (; bounce.kind === "more"; bounces++) {
    if (bounces > 10 * line.length + 100) {
      throw new Error("The bounces never end. Does each one move along?");
    }
    bounce = bounce.next();
  }
  return { fields: bounce.value, bounces };
}

test("counts fields, and ignores a comma between quotes", () => {
  expect(run('7,"Leeds, UK",paid').fields).toBe(3);
});

test("an empty field is still a field", () => {
  expect(run("").fields).toBe(1);
  expect(run(",,").fields).toBe(3);
});

test("a quote that is never closed runs to the end of the line", () => {
  expect(run('a,"b,c').fields).toBe(2);
});

test("counts a very long line (is each call put off by an arrow?)", () => {
  expect(run("a,".repeat(100_000)).fields).toBe(100_001);
});

test("counts a very long quoted field (does inside bounce too?)", () => {
  expect(run(`a,"${",".repeat(200_000)}",b`).fields).toBe(3);
});

test("takes at least one bounce for each character, quotes included", () => {
  const line = 'a,"b""c""d",""';
  expect(run(line).bounces).toBeGreaterThanOrEqual(line.length);
});

test("counts the fields that a line was made from", () => {
  const field = fc.constantFrom("a", "", '"b,c"', '""', '"d"",e"');
  fc.assert(
    fc.property(fc.array(field, { minLength: 1 }), (fields) => {
      expect(run(fields.join(",")).fields).toBe(fields.length);
    }),
  );
});
