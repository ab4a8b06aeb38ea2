/** Make this the type of exactly 0, 1 and 2. No `any` and no casts. */
export type ExitCode = number;

/**
 * Give 0 if every test passed, 1 if any failed and 2 if there were none.
 * Accept a read-only array of anything with a boolean `passed`.
 */
export function exitCode(
  outcomes: { title: string; passed: boolean; message: string }[],
): ExitCode {
  return outcomes.filter(({ passed }) => !passed).length;
}
