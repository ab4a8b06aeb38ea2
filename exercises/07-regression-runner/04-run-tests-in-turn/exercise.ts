import { todo } from "foldlings/kit";

export type Test = { title: string; run: () => unknown };
export type Outcome = { title: string; passed: boolean; message: string };

/**
 * Run the tests one at a time. A test fails if it throws or rejects, and then
 * `message` is the Error's message, or String(thrown) for any other value.
 * A test that passes has the message "".
 */
export async function runInTurn(tests: readonly Test[]): Promise<Outcome[]> {
  return todo();
}
