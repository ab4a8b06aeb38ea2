// Messages lose the spaces and blank lines at their ends, as happens with
// `trim`, but the report keeps them exactly as written.
// Fails: test keeps blank lines and spaces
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
    ...message
      .trim()
      .split("\n")
      .map((line) => `  ${line}`),
  ]);
  const count = `Ran ${outcomes.length} ${outcomes.length === 1 ? "test" : "tests"}`;
  const verdict = failures.length === 0 ? "OK" : `FAILED (${failures.length})`;
  return [...(verbose ? progress : []), ...details, count, verdict];
}
