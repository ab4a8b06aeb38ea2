// Dive Into Python, examples 16.1, 16.2 and 16.16.
// Usage: npx tsx regression.ts [-v] [folder]
// #region imports
import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runTests } from "./runner/run.ts";
import { allTests, brokenSuite, toSuite } from "./runner/suite.ts";

// #endregion

// #region find
const isTestFile = (file: string) => /test\.ts$/i.test(file);
const moduleName = (file: string) => path.parse(file).name;

function findSuites(folder: string) {
  const load = (file: string) =>
    import(pathToFileURL(path.join(folder, file)).href)
      .then((module) => toSuite(moduleName(file), module))
      .catch((error) => brokenSuite(moduleName(file), error));

  const files = readdirSync(folder).filter(isTestFile).sort();
  return Promise.all(files.map(load));
}
// #endregion

// #region main
async function main(args: readonly string[]): Promise<number> {
  const sample = fileURLToPath(new URL("sample", import.meta.url));
  const [folder = sample, ...extra] = args.filter((arg) => arg !== "-v");
  if (extra.length > 0 || folder.startsWith("-")) {
    return giveUp("Usage: regression.ts [-v] [folder]");
  }
  if (!existsSync(folder) || !statSync(folder).isDirectory()) {
    return giveUp(`Not a folder: ${folder}`);
  }

  const tests = (await findSuites(folder)).flatMap(allTests);
  if (tests.length === 0) return giveUp(`No tests in ${folder}`);

  const failures = await runTests(tests, args.includes("-v"));
  return failures.length === 0 ? 0 : 1;
}

function giveUp(reason: string): number {
  console.log(reason);
  return 2;
}

process.exitCode = await main(process.argv.slice(2));
// #endregion
