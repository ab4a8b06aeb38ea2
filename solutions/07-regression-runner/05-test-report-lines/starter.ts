export type Outcome = { title: string; passed: boolean; message: string };

/**
 * This works. Give the same lines with no loops, no `push` or `forEach`, and
 * without reassigning a variable.
 */
export function reportLines(
  outcomes: readonly Outcome[],
  verbose: boolean,
): string[] {
  const lines: string[] = [];
  const details: string[] = [];
  let failed = 0;
  for (const { title, passed, message } of outcomes) {
    if (verbose) lines.push(`${title} ... ${passed ? "ok" : "FAIL"}`);
    if (passed) continue;
    failed++;
    details.push(`FAIL: ${title}`);
    for (const line of message.split("\n")) details.push(`  ${line}`);
  }
  lines.push(...details);
  lines.push(
    `Ran ${outcomes.length} ${outcomes.length === 1 ? "test" : "tests"}`,
  );
  lines.push(failed === 0 ? "OK" : `FAILED (${failed})`);
  return lines;
}
