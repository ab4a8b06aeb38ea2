// Whatever is thrown is taken for an `Error`, but JavaScript can throw any
// value, and neither a string nor `null` has a `message`.
// Fails: test copes with thrown values
export type Test = { title: string; run: () => unknown };
export type Outcome = { title: string; passed: boolean; message: string };

async function attempt({ title, run }: Test): Promise<Outcome> {
  try {
    await run();
    return { title, passed: true, message: "" };
  } catch (error) {
    const message = (error as Error).message;
    return { title, passed: false, message };
  }
}

export async function runInTurn(tests: readonly Test[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const test of tests) outcomes.push(await attempt(test));
  return outcomes;
}
