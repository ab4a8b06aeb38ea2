// The codes are right today, but `number` would let a count creep back in.
// Fails: type
export type ExitCode = number;

export function exitCode(outcomes: readonly { passed: boolean }[]): ExitCode {
  if (outcomes.length === 0) return 2;
  return outcomes.filter(({ passed }) => !passed).length === 0 ? 0 : 1;
}
