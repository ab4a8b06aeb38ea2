import type { Test } from "./suite.ts";

/** Runs the tests one at a time, prints a report and returns the failures. */
// #region run
export async function runTests(tests: readonly Test[], verbose: boolean) {
  const start = performance.now();
  const failures: string[] = [];

  for (const { title, run } of tests) {
    try {
      await run();
      if (verbose) console.log(`${title} ... ok`);
    } catch (error) {
      if (verbose) console.log(`${title} ... FAIL`);
      failures.push(`FAIL: ${title}\n${error}`);
    }
  }

  const seconds = ((performance.now() - start) / 1000).toFixed(3);
  const noun = tests.length === 1 ? "test" : "tests";
  if (verbose) console.log();
  for (const failure of failures) console.log(`${failure}\n`);
  console.log(`Ran ${tests.length} ${noun} in ${seconds} s\n`);
  console.log(failures.length === 0 ? "OK" : `FAILED (${failures.length})`);
  return failures;
}
// #endregion
