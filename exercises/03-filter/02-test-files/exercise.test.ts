import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { testFiles } from "./exercise.ts";

test("keeps the names that end in test.ts", () => {
  expect(testFiles(["roman.ts", "romantest.ts", "README.md"])).toEqual([
    "romantest.ts",
  ]);
});

test("keeps test files that are next to each other (is there a g flag?)", () => {
  const names = ["c.test.ts", "b.test.ts", "a.test.ts", "a.test.ts"];
  expect(testFiles([...names])).toEqual(names);
});

test("matches in any case, and keeps the name as it was spelt", () => {
  expect(testFiles(["PluralTest.TS"])).toEqual(["PluralTest.TS"]);
  const names = ["atest.ts", "ATEST.TS", "atEsT.tS"];
  expect(testFiles([...names])).toEqual(names);
});

test("wants test.ts at the very end", () => {
  expect(testFiles(["test.ts.bak", "apptest.tsx", "test.ts "])).toEqual([]);
  expect(testFiles(["test.ts\n", "test.ts\n.bak", "test.ts/"])).toEqual([]);
});

test("wants a real dot (what does . match in a pattern?)", () => {
  expect(testFiles(["latest-ts", "testits"])).toEqual([]);
});

test("needs nothing before the ending, but needs all of it", () => {
  expect(testFiles(["test.ts", "est.ts", "test.js", ""])).toEqual(["test.ts"]);
  expect(testFiles(["test.mts", "test.d.ts", "a.spec.ts"])).toEqual([]);
});

test("allows anything at all before the ending", () => {
  const names = [
    "latest.ts",
    ".test.ts",
    " my-café test.ts",
    "İtest.ts",
    "a\ntest.ts",
    "test.ts.test.ts",
  ];
  expect(testFiles([...names])).toEqual(names);
});

test("gives an empty array for an empty folder", () => {
  expect(testFiles([])).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["bTest.ts", "b.ts", "atest.ts"], testFiles);
});

test("keeps every test file, in order, and nothing else", () => {
  const starts = ["", "a", "A", "b.", "_", "1 ", "lib/", "test.ts"];
  const named = (...endings: string[]) =>
    starts.flatMap((start) => endings.map((ending) => start + ending));
  const tests = named("test.ts", "TEST.ts", "Test.TS", "teSt.tS");
  const others = named(".ts", "tests.ts", "test_ts", "test.ts~", "test..ts");
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...tests, ...others)), (names) => {
      const expected = names.filter((name) => tests.includes(name));
      expect(testFiles(names)).toEqual(expected);
    }),
  );
});
