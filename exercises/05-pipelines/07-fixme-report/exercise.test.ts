import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { fixmeReport } from "./exercise.ts";

const reportOn = (text: string) => fixmeReport([{ path: "a.ts", text }]);

test("reports a note with its path and line", () => {
  expect(reportOn("pay(); // FIXME: rounding")).toEqual(["a.ts:1 rounding"]);
});

test("numbers the lines of the file, not the lines that survive a filter", () => {
  expect(reportOn("start();\n\n// FIXME: slow")).toEqual(["a.ts:3 slow"]);
});

test("gives each of two identical lines its own number", () => {
  expect(reportOn("FIXME: x\nFIXME: x")).toEqual(["a.ts:1 x", "a.ts:2 x"]);
});

test("trims notes, and leaves out empty ones", () => {
  expect(reportOn("// FIXME: \r\n// FIXME:slow \r\n")).toEqual(["a.ts:2 slow"]);
});

test("takes everything after the first FIXME: on the line", () => {
  expect(reportOn("a: 1, // FIXME: see FIXME: above")).toEqual([
    "a.ts:1 see FIXME: above",
  ]);
});

test("wants the capitals and the colon", () => {
  expect(reportOn("// fixme: quiet\n// FIXME later")).toEqual([]);
});

test("searches only files whose path ends in .ts", () => {
  const paths = ["notes.md", "a.ts.bak", "scripts"];
  expect(
    fixmeReport(paths.map((path) => ({ path, text: "FIXME: x" }))),
  ).toEqual([]);
});

test("sorts by path, and counts from 1 again in each file", () => {
  const files = [
    { path: "b.ts", text: "FIXME: one" },
    { path: "a.ts", text: "\nFIXME: two" },
  ];
  expect(fixmeReport(files)).toEqual(["a.ts:2 two", "b.ts:1 one"]);
});

test("compares paths with localeCompare (< puts all capitals first)", () => {
  const files = [
    { path: "Menu.ts", text: "FIXME: one" },
    { path: "app.ts", text: "FIXME: two" },
  ];
  expect(fixmeReport(files)).toEqual(["app.ts:1 two", "Menu.ts:1 one"]);
});

test("puts line 9 before line 10 (are you sorting text?)", () => {
  expect(reportOn(`${"\n".repeat(8)}FIXME: nine\nFIXME: ten`)).toEqual([
    "a.ts:9 nine",
    "a.ts:10 ten",
  ]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(
    [
      { path: "b.ts", text: "FIXME: one" },
      { path: "a.ts", text: "FIXME: two" },
    ],
    fixmeReport,
  );
});

test("finds every note, wherever it is left", () => {
  const line = fc.constantFrom("", "run();", "// FIXME: slow");
  const text = fc.array(line, { maxLength: 4 }).map((all) => all.join("\n"));
  const paths = ["app.ts", "db.ts", "pay.ts"];
  const file = fc.record({ path: fc.constantFrom(...paths), text });
  const project = fc.uniqueArray(file, {
    selector: (f) => f.path,
    maxLength: 3,
  });
  fc.assert(
    fc.property(project, (files) => {
      const expected: string[] = [];
      for (const path of paths) {
        const lines = files.find((f) => f.path === path)?.text.split("\n");
        for (const [index, text] of lines?.entries() ?? []) {
          if (text.endsWith("slow")) expected.push(`${path}:${index + 1} slow`);
        }
      }
      expect(fixmeReport(files)).toEqual(expected);
    }),
  );
});
