export type Outcome = { title: string; passed: boolean; message: string };

export function reportLines(
  outcomes: readonly Outcome[],
  verbose: boolean,
): string[] {
  // Each part of the report is a value with a name, so the last line shows
  // the layout at a glance.
  const failures = outcomes.filter(({ passed }) => !passed);
  const progress = outcomes.map(
    ({ title, passed }) => `${title} ... ${passed ? "ok" : "FAIL"}`,
  );
  const details = failures.flatMap(({ title, message }) => [
    `FAIL: ${title}`,
    ...message.split("\n").map((line) => `  ${line}`),
  ]);
  const count = `Ran ${outcomes.length} ${outcomes.length === 1 ? "test" : "tests"}`;
  const verdict = failures.length === 0 ? "OK" : `FAILED (${failures.length})`;
  return [...(verbose ? progress : []), ...details, count, verdict];
}
