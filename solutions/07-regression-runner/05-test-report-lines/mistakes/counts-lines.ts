// The number after `FAILED` counts lines of the report, and each failure takes
// up several of those.
// Fails: test counts the failures, not the lines
export type Outcome = { title: string; passed: boolean; message: string };

export function reportLines(
  outcomes: readonly Outcome[],
  verbose: boolean,
): string[] {
  const failures = outcomes.filter(({ passed }) => !passed);
  const progress = outcomes.map(
    ({ title, passed }) => `${title} ... ${passed ? "ok" : "FAIL"}`,
  );
  const details = failures.flatMap(({ title, message }) => [
    `FAIL: ${title}`,
    ...message.split("\n").map((line) => `  ${line}`),
  ]);
  const count = `Ran ${outcomes.length} ${outcomes.length === 1 ? "test" : "tests"}`;
  const verdict = failures.length === 0 ? "OK" : `FAILED (${details.length})`;
  return [...(verbose ? progress : []), ...details, count, verdict];
}
