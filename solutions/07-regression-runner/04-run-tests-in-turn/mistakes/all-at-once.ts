// Every test is started before any has finished: `Promise.all` puts results in
// order, but does not make the work take turns.
// Fails: test lets each test finish
export type Test = { title: string; run: () => unknown };
export type Outcome = { title: string; passed: boolean; message: string };

async function attempt({ title, run }: Test): Promise<Outcome> {
  try {
    await run();
    return { title, passed: true, message: "" };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    return { title, passed: false, message };
  }
}

export async function runInTurn(tests: readonly Test[]): Promise<Outcome[]> {
  return Promise.all(tests.map(attempt));
}
