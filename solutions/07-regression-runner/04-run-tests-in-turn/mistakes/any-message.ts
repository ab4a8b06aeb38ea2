// The `message` of any thrown value is used, but having a `message` does not
// make a value an `Error`.
// Fails: test uses String for all but an Error
export type Test = { title: string; run: () => unknown };
export type Outcome = { title: string; passed: boolean; message: string };

async function attempt({ title, run }: Test): Promise<Outcome> {
  try {
    await run();
    return { title, passed: true, message: "" };
  } catch (error) {
    const message = (error as Error | undefined)?.message ?? String(error);
    return { title, passed: false, message };
  }
}

export async function runInTurn(tests: readonly Test[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const test of tests) outcomes.push(await attempt(test));
  return outcomes;
}
