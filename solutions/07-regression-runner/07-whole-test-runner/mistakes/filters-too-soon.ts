// `--only` is matched against the modules' names alone, as happens before the
// suites are flattened, when no full title exists yet.
// Fails: test matches --only against the full title
import { readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export type Test = { title: string; skip?: boolean; run: () => unknown };
export type Suite = {
  title: string;
  skip?: boolean;
  tests: readonly (Test | Suite)[];
};
export type Outcome = { title: string; passed: boolean; message: string };
export type Result = { lines: string[]; exitCode: 0 | 1 | 2 };

export async function regression(args: readonly string[]): Promise<Result> {
  const { folder, only, verbose } = readArguments(args);
  let files: string[];
  try {
    files = readdirSync(folder);
  } catch {
    return { lines: [`Cannot read ${folder}`], exitCode: 2 };
  }

  const suites = await Promise.all(testFiles(files).map(loadFrom(folder)));
  const tests = suites
    .filter(({ title }) => title.includes(only))
    .flatMap(testsToRun);
  if (tests.length === 0) return { lines: ["No tests"], exitCode: 2 };

  const outcomes: Outcome[] = [];
  for (const test of tests) outcomes.push(await attempt(test));
  const failed = outcomes.filter(({ passed }) => !passed).length;
  return {
    lines: reportLines(outcomes, verbose),
    exitCode: failed === 0 ? 0 : 1,
  };
}

function readArguments(args: readonly string[]) {
  const isOnly = (arg: string) => arg.startsWith("--only=");
  const shop = fileURLToPath(new URL("fixtures/shop", import.meta.url));
  const [folder = shop] = args.filter((arg) => arg !== "-v" && !isOnly(arg));
  const [only = ""] = args
    .filter(isOnly)
    .map((arg) => arg.slice("--only=".length));
  return { folder, only, verbose: args.includes("-v") };
}

function testFiles(files: readonly string[]): string[] {
  return files
    .filter((file) => /test\.ts$/i.test(file) && !file.startsWith("."))
    .sort((a, b) => a.localeCompare(b, "en"));
}

function loadFrom(folder: string) {
  return async (file: string): Promise<Suite> => {
    const title = path.parse(file).name;
    try {
      const module = await import(pathToFileURL(path.join(folder, file)).href);
      const listed = Array.isArray(module.tests) ? module.tests : [];
      return { title, tests: [...testsOf(module), ...listed] };
    } catch (error) {
      const run = () => Promise.reject(error);
      return { title, tests: [{ title: "loads", run }] };
    }
  };
}

function testsOf(module: Record<string, unknown>): Test[] {
  return Object.entries(module).flatMap(([title, value]) =>
    title.startsWith("test") && typeof value === "function"
      ? [{ title, run: () => value() }]
      : [],
  );
}

function testsToRun(entry: Test | Suite): Test[] {
  if (entry.skip) return [];
  if (!("tests" in entry)) return [entry];
  return entry.tests
    .flatMap(testsToRun)
    .map((test) => ({ ...test, title: `${entry.title} > ${test.title}` }));
}

async function attempt({ title, run }: Test): Promise<Outcome> {
  try {
    await run();
    return { title, passed: true, message: "" };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return { title, passed: false, message };
  }
}

function reportLines(outcomes: readonly Outcome[], verbose: boolean): string[] {
  const failures = outcomes.filter(({ passed }) => !passed);
  const progress = outcomes.map(
    ({ title, passed }) => `${title} ... ${passed ? "ok" : "FAIL"}`,
  );
  const details = failures.flatMap(({ title, message }) => [
    `FAIL: ${title}`,
    ...message.split("\n").map((line) => `  ${line}`),
  ]);
  const count = `Ran ${outcomes.length} ${outcomes.length === 1 ? "test" : "tests"}`;
  const verdict = failures.length === 0 ? "OK" : `FAILED (${failures.length})`;
  return [...(verbose ? progress : []), ...details, count, verdict];
}
