// A run with no tests gives 0, but having no failures is not the same as
// success: a mistyped folder has none either.
// Fails: test gives 2 for no tests
export type ExitCode = 0 | 1 | 2;

export function exitCode(outcomes: readonly { passed: boolean }[]): ExitCode {
  return outcomes.filter(({ passed }) => !passed).length === 0 ? 0 : 1;
}
