import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const root: string = fileURLToPath(new URL("../..", import.meta.url));
const options = {
  cwd: root,
  encoding: "utf8",
  env: { ...process.env, FORCE_COLOR: "0" },
  timeout: 60_000,
} as const;
const IMPORTS: string = "chapters/06-dynamic-import";
const RUNNER: string = "chapters/07-regression-runner";
const MODULES: readonly string[] = ["apihelper", "kgp", "odbchelper", "plural", "roman", "soundex"];
const NAMES: readonly string[] = MODULES.map((name) => `${name}test`);

const printed = new Map<string, string>();

/** What an example prints. Each runs once, however many tests read it, and must exit with 0. */
function output(...args: readonly string[]): string {
  const key = args.join(" ");
  const text =
    printed.get(key) ?? execFileSync(process.execPath, ["--import", "tsx", ...args], options);
  printed.set(key, text);
  return text;
}

/** The strings in the array that find-names.ts prints after a label. */
function step(label: string): string[] {
  const array = output(`${RUNNER}/find-names.ts`).split(`${label}: [`)[1]?.split("]")[0];
  return array?.match(/[\w.]+/g) ?? [];
}

function runner(...args: readonly string[]): { status: number | null; stdout: string } {
  const { status, stdout } = spawnSync(
    process.execPath,
    ["--import", "tsx", `${RUNNER}/regression.ts`, ...args],
    options,
  );
  return { status, stdout };
}

describe("Dive Into Python's examples", { timeout: 60_000 }, () => {
  test("16.1 and 16.16 the whole program finds and runs the sample's tests", () => {
    expect(output(`${RUNNER}/regression.ts`)).toMatch(/^Ran 17 tests in \d+\.\d{3} s\n\nOK\n$/);
  });

  test("16.2 -v prints a line for each test of all six modules, a count and OK", () => {
    const [progress = "", count, verdict] = output(`${RUNNER}/regression.ts`, "-v").split("\n\n");
    const lines = progress.split("\n");
    expect(lines.filter((line) => !line.endsWith(" ... ok"))).toEqual([]);
    expect([...new Set(lines.map((line) => line.split(" > ")[0]))]).toEqual(NAMES);
    expect(lines).toContain("romantest > toRoman > writes 1994 ... ok");
    expect(count).toMatch(new RegExp(`^Ran ${lines.length} tests in \\d+\\.\\d{3} s$`));
    expect(verdict).toBe("OK\n");
  });

  test("16.13 four modules are imported statically", () => {
    expect(output(`${IMPORTS}/static.ts`)).toBe("function function\nfunction function\n");
  });

  test("16.14 a module is imported by a name in a string", () => {
    expect(output(`${IMPORTS}/by-name.ts`)).toBe("a promise: true\nreports/may.csv\n");
  });

  test("16.15 import mapped over a list gives the same objects as static imports", () => {
    expect(output(`${IMPORTS}/import-list.ts`)).toBe("[ true, true, true, true ]\n");
  });

  test("16.17 the listing holds the modules and their tests", () => {
    expect(step("list")).toEqual(MODULES.flatMap((name) => [`${name}.ts`, `${name}test.ts`]));
  });

  test("16.18 filtering leaves the test files", () => {
    expect(step("filter")).toEqual(NAMES.map((name) => `${name}.ts`));
  });

  test("16.19 file names map to module names", () => {
    expect(step("names")).toEqual(NAMES);
  });

  test("16.20 names map to six modules that export tests", () => {
    const [modules] = output(`${RUNNER}/load-suites.ts`).split("\n");
    expect(modules).toBe(`modules: ${NAMES.map(() => "tests").join(" ")}`);
  });

  test("16.21 modules map to suites", () => {
    const suites = output(`${RUNNER}/load-suites.ts`).match(/(?<=^suite: )\w+(?= has [1-9])/gm);
    expect(suites).toEqual(NAMES);
  });

  test("16.22 the suites are run as one", () => {
    expect(output(`${RUNNER}/run-suites.ts`)).toMatch(
      /^(.+ \.\.\. ok\n){5}\nRan 5 tests in \d+\.\d{3} s\n\nOK\n$/,
    );
  });
});

describe("the regression runner", { timeout: 60_000 }, () => {
  test("reports a failing test and a module that fails to load, runs the rest and exits with 1", () => {
    const { status, stdout } = runner(`${RUNNER}/broken`, "-v");
    expect(stdout).toContain("FAIL: irregulartest > mouse becomes mice\nError: got mouses\n");
    expect(stdout).toContain("FAIL: configtest > loads\nError: DATABASE_URL is not set\n");
    expect(stdout).toContain("irregulartest > house becomes houses ... ok\n");
    expect(stdout).toMatch(/Ran 3 tests in .+\n\nFAILED \(2\)\n$/);
    expect(status).toBe(1);
  });

  test.each([
    ["a folder with no tests", `${RUNNER}/runner`, `No tests in ${RUNNER}/runner\n`],
    ["a missing folder", `${RUNNER}/missing`, `Not a folder: ${RUNNER}/missing\n`],
    ["an unknown option", "-x", "Usage: regression.ts [-v] [folder]\n"],
  ])("exits with 2 for %s", (_title, arg, stdout) => {
    expect(runner(arg)).toEqual({ status: 2, stdout });
  });
});
