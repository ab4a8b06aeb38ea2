import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));
const outputs = new Map<string, string>();

/** What a lesson's example prints. Each is run once, however many tests ask. */
function printed(example: string): string {
  const output =
    outputs.get(example) ??
    execFileSync(process.execPath, ["--import", "tsx", `chapters/${example}`], {
      cwd: ROOT,
      encoding: "utf8",
      timeout: 25_000,
    }).trimEnd();
  outputs.set(example, output);
  return output;
}

/** The indented lines under a heading such as `filter:`. */
function listedUnder(heading: string, output: string): string[] | undefined {
  return output
    .split(/\n(?! )/)
    .map((block) => block.split("\n  "))
    .find(([first]) => first === heading)
    ?.slice(1);
}

describe("Dive Into Python's examples of filter and map", { timeout: 30_000 }, () => {
  const testFiles = [
    "apihelpertest.ts",
    "kgptest.ts",
    "odbchelpertest.ts",
    "pluraltest.ts",
    "romantest.ts",
    "SoundexTest.TS",
  ];

  test("16.7 keeps the odd numbers by loop, by filter and by flatMap", () => {
    expect(printed("03-filter/odd.ts").split("\n")).toEqual([
      "loop: [1, 3, 5, 9, -3]",
      "filter: [1, 3, 5, 9, -3]",
      "flatMap: [1, 3, 5, 9, -3]",
    ]);
  });

  test("16.8 filters a listing to the names that end in test.ts, in any case", () => {
    expect(listedUnder("filter:", printed("03-filter/test-names.ts"))).toEqual(testFiles);
  });

  test("16.9 finds the same names with flatMap in place of a comprehension", () => {
    expect(listedUnder("flatMap:", printed("03-filter/test-names.ts"))).toEqual(testFiles);
  });

  test("16.10 doubles a list by loop, by map and by Array.from", () => {
    expect(printed("04-map/double.ts").split("\n")).toEqual([
      "loop: [2, 4, 6, 10, 18, 20, 512, -6]",
      "map: [2, 4, 6, 10, 18, 20, 512, -6]",
      "Array.from: [2, 4, 6, 10, 18, 20, 512, -6]",
    ]);
  });

  test("16.11 doubles a number, a string and an array", () => {
    expect(printed("04-map/double-mixed.ts")).toBe('[10, "aa", [2, "b", 2, "b"]]');
  });

  test("16.12 maps file names to module names", () => {
    expect(printed("04-map/module-names.ts").split("\n")).toEqual([
      "apihelpertest",
      "kgptest",
      "odbchelpertest",
      "pluraltest",
      "romantest",
      "soundextest",
    ]);
  });
});
