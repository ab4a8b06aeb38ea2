import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { fixmeReport } from "./exercise.ts";

const reportOn = (text: string) => fixmeReport([{ path: "a.ts", text }]);

test("reports a note with its path and line", () => {
  expect(reportOn("pay(); // FIXME: rounding")).toEqual(["a.ts:1 rounding"]);
});

test("numbers the lines of the file, not the lines that survive a filter", () => {
  expect(reportOn("start();\n\n// FIXME: slow")).toEqual(["a.ts:3 slow"]);
  expect(reportOn("\r\n\n\r\nFIXME: slow")).toEqual(["a.ts:4 slow"]);
});

test("does not count a carriage return by itself as a line end", () => {
  expect(reportOn("a\rb // FIXME: slow")).toEqual(["a.ts:1 slow"]);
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
  expect(reportOn("FIXME: FIXME:")).toEqual(["a.ts:1 FIXME:"]);
  expect(reportOn("/* FIXME: ?  ! */")).toEqual(["a.ts:1 ?  ! */"]);
});

test("wants the capitals and the colon", () => {
  expect(reportOn("// fixme: quiet\n// FIXME later")).toEqual([]);
});

test("finds FIXME: whatever comes before it", () => {
  expect(reportOn("fixme: FIXME oldFIXME: 0")).toEqual(["a.ts:1 0"]);
});

test("searches only files whose path ends in .ts", () => {
  const paths = [
    "notes.md",
    "a.ts.bak",
    "scripts",
    "ts",
    "a.tsx",
    "a.mts",
    "a.TS",
    "a.ts/b.md",
  ];
  expect(
    fixmeReport(paths.map((path) => ({ path, text: "FIXME: x" }))),
  ).toEqual([]);
});

test("searches every file whose path ends in .ts, whatever comes before", () => {
  for (const path of [
    "a.d.ts",
    "a.test.ts",
    "a.ts/b.ts",
    "node_modules/a.ts",
    ".ts",
  ]) {
    expect(fixmeReport([{ path, text: "FIXME: x" }])).toEqual([`${path}:1 x`]);
  }
});

test("sorts by path, and counts from 1 again in each file", () => {
  const files = [
    { path: "b.ts", text: "FIXME: one" },
    { path: "a.ts", text: "\nFIXME: two" },
  ];
  expect(fixmeReport(files)).toEqual(["a.ts:2 two", "b.ts:1 one"]);
});

test("puts line 9 before line 10 (are you sorting text?)", () => {
  expect(reportOn(`${"\n".repeat(8)}FIXME: nine\nFIXME: ten`)).toEqual([
    "a.ts:9 nine",
    "a.ts:10 ten",
  ]);
});

test("compares paths with localeCompare (< puts all capitals first)", () => {
  const files = [
    { path: "Menu.ts", text: "FIXME: one" },
    { path: "app.ts", text: "FIXME: two" },
  ];
  expect(fixmeReport(files)).toEqual(["app.ts:1 two", "Menu.ts:1 one"]);
});

test("leaves folders, accents and digits in a path to plain localeCompare", () => {
  const paths = [
    "f.ts",
    "é.ts",
    "B.ts",
    "b.ts",
    "v9.ts",
    "v10.ts",
    "src/a.ts",
    "b.ts.ts",
    "b.ts-old/a.ts",
  ];
  const files = paths.map((path) => ({ path, text: "FIXME: x" }));
  const expected = paths
    .toSorted((a, b) => a.localeCompare(b))
    .map((path) => `${path}:1 x`);
  expect(fixmeReport(files)).toEqual(expected);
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
  const line = awkward.line({ with: ["FIXME:", "// FIXME: "] });
  const text = fc.array(line, { maxLength: 3 }).map((all) => all.join("\n"));
  const paths = ["app.ts", "db/My file.ts", "pay.test.ts"];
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
          const note = /FIXME:(.*)/.exec(text)?.[1].trim();
          if (note) expected.push(`${path}:${index + 1} ${note}`);
        }
      }
      expect(fixmeReport(files)).toEqual(expected);
    }),
  );
});
