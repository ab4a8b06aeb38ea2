import { expect, test } from "vitest";
import { isSameCode } from "../../scripts/verdict/same-code.ts";
import { checkJson } from "../support/cli.ts";
import { COURSE, makeCourse, ODD } from "../support/fixture.ts";

test.each([
  ["quotes and semicolons", 'f("a");', "f('a')"],
  ["trailing commas and line ends", "f(a, [b]);\n", "f(\r\n\ta,\r\n\t[b,],\r\n);"],
  ["brackets", "const f = (a) => (a);", "const f = a => a;"],
  ["braces", "if (a) f();", "if (a) { f(); }"],
  ["quoted keys", "f({ a: 1 });", 'f({ "a": 1 });'],
  ["a leading bar", "type A = B | C;", "type A =\n  | B\n  | C;"],
  ["separators in a type", "type A = { a: 1; b: 2 };", "type A = { a: 1, b: 2 };"],
  ["a guarding semicolon", "[a].map(f);", ";[a].map(f)"],
  ["a comment wrapped again", "// One two\nf();", "// One\n// two\nf();"],
  ["sorted imports", 'import { b, a } from "x";\na(b);', 'import { a, b } from "x";\na(b);'],
  ["an unused import removed", 'import { a, b } from "x";\na();', 'import { a } from "x";\na();'],
])("a formatter may change %s", (_, starter, formatted) => {
  expect(isSameCode(formatted, starter)).toBe(true);
});

test.each([
  ["an operator", "f(a + b);", "f(a - b);"],
  ["brackets that matter", "f(a + b * a);", "f((a + b) * a);"],
  ["a number", "f(1);", "f(2);"],
  ["a space in a string", 'f("a a");', 'f("a  a");'],
  ["a space in a template", "f(`a a`);", "f(`a  a`);"],
  ["the order of statements", "a();\nb();", "b();\na();"],
  ["a line break after return", "function f() { return f; }", "function f() { return\nf; }"],
  ["a new comment", "f();", "f(); // f"],
  ["a type", "let a: b;", "let a: b[];"],
])("%s is the learner's change", (_, starter, edited) => {
  expect(isSameCode(edited, starter)).toBe(false);
});

test("a formatted starter is still todo", async () => {
  const formatted = COURSE[`${ODD}/exercise.ts`].replaceAll('"', "'").replaceAll(";", "");
  const root = makeCourse({ [`${ODD}/exercise.ts`]: formatted });
  expect((await checkJson(root, "odd")).exercises[0].status).toBe("todo");
});
