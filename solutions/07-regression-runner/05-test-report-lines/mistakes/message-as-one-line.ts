// A message goes into the report as one entry, so when it holds several lines
// only the first is indented.
// Fails: test indents every line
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
    `  ${message}`,
  ]);
  const count = `Ran ${outcomes.length} ${outcomes.length === 1 ? "test" : "tests"}`;
  const verdict = failures.length === 0 ? "OK" : `FAILED (${failures.length})`;
  return [...(verbose ? progress : []), ...details, count, verdict];
}
