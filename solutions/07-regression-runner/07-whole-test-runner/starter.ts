import { todo } from "foldlings/kit";

export type Test = { title: string; skip?: boolean; run: () => unknown };
export type Suite = {
  title: string;
  skip?: boolean;
  tests: readonly (Test | Suite)[];
};
export type Outcome = { title: string; passed: boolean; message: string };
export type Result = { lines: string[]; exitCode: 0 | 1 | 2 };

/**
 * Find, load and run the tests in a folder. README.md has the details.
 *
 * Arguments, in any order: `-v`, `--only=TEXT`, and a folder (by default,
 * fixtures/shop beside this file).
 *
 * 1. Pick the test modules from the folder's listing.
 * 2. Make each a suite: its test functions, then its `tests` array.
 * 3. One that fails to load is a suite of one failing test, "loads".
 * 4. Flatten, skip, and keep the titles that contain TEXT.
 * 5. Run in turn, and report.
 *
 * "Cannot read FOLDER" and "No tests" are one-line reports with exit code 2.
 */
export async function regression(args: readonly string[]): Promise<Result> {
  return todo();
}
