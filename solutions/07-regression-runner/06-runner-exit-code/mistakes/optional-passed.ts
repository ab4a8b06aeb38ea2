// The `?` lets in items with no verdict, which then count as failures.
// Fails: type
export type ExitCode = 0 | 1 | 2;

export function exitCode(outcomes: readonly { passed?: boolean }[]): ExitCode {
  if (outcomes.length === 0) return 2;
  return outcomes.filter(({ passed }) => !passed).length === 0 ? 0 : 1;
}
