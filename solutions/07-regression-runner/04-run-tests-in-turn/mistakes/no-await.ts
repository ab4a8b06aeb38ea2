// An async test passes even when it fails, because nothing waits for its
// promise and the `try` has ended by the time it rejects.
// Fails: test fails a test whose promise rejects
export type Test = { title: string; run: () => unknown };
export type Outcome = { title: string; passed: boolean; message: string };

async function attempt({ title, run }: Test): Promise<Outcome> {
  try {
    run();
    return { title, passed: true, message: "" };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return { title, passed: false, message };
  }
}

export async function runInTurn(tests: readonly Test[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const test of tests) outcomes.push(await attempt(test));
  return outcomes;
}
