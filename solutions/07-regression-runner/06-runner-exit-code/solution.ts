export type ExitCode = 0 | 1 | 2;

export function exitCode(outcomes: readonly { passed: boolean }[]): ExitCode {
  // An empty run has no failures, so it must be caught before it looks like
  // a success.
  if (outcomes.length === 0) return 2;
  return outcomes.filter(({ passed }) => !passed).length === 0 ? 0 : 1;
}
