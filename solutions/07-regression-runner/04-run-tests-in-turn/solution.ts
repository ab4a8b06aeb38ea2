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
  // A loop, because `map` would start every test before the first had ended.
  const outcomes: Outcome[] = [];
  for (const test of tests) outcomes.push(await attempt(test));
  return outcomes;
}
