import fc from "fast-check";
import { expect, test } from "vitest";
import { countFields } from "./exercise.ts";

const TOO_FEW =
  "This counts the bounces. Each may deal with one character at most.";

/** A trampoline that counts its bounces, and gives up if they never end. */
function run(
  line: string,
  start = countFields(line),
): { fields: number; bounces: number } {
  let bounce = start;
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

test("every double quote opens or closes, wherever it stands", () => {
  expect(run('a"b,c"d,e').fields).toBe(2);
  expect(run('"a"b,c').fields).toBe(2);
  expect(run('"a\\",b').fields).toBe(2);
});

test("no other character is special, not even a single quote", () => {
  expect(run("'a,b'").fields).toBe(2);
  expect(run('"a\n,b",c;d\te').fields).toBe(2);
});

test("two lines can be counted at the same time", () => {
  const [first, second] = ["a,b,c", '"d,e'];
  const [one, other] = [countFields(first), countFields(second)];
  expect(run(first, one).fields).toBe(3);
  expect(run(second, other).fields).toBe(1);
});

test("counts a very long line (is each call put off by an arrow?)", () => {
  expect(run("a,".repeat(15_000)).fields).toBe(15_001);
});

test("counts a very long quoted field (does inside bounce too?)", () => {
  expect(run(`a,"${",".repeat(200_000)}",b`).fields).toBe(3);
});

test("takes at least one bounce for each character, quotes included", () => {
  for (const line of [
    'a,"b""c""d",""',
    "teapot",
    '"teapot"',
    '"teapot',
    ",,,,",
    '""""',
    "    ",
  ]) {
    expect(run(line).bounces, TOO_FEW).toBeGreaterThanOrEqual(line.length);
  }
});

test("counts the commas outside quotes, a character at a time", () => {
  const lines = fc.string({
    unit: fc.constantFrom(...`a,,"" '\\é`),
    maxLength: 12,
    size: "max",
  });
  fc.assert(
    fc.property(lines, (line) => {
      const unquoted = line.split('"').filter((_, index) => index % 2 === 0);
      const { fields, bounces } = run(line);
      expect(fields).toBe(unquoted.join("").split(",").length);
      expect(bounces, TOO_FEW).toBeGreaterThanOrEqual(line.length);
    }),
  );
});
