import { createInterface } from "node:readline";
import { UserError } from "./errors.ts";

/** Asks a yes-or-no question. With nobody there to answer, it throws. */
export async function confirm(question: string): Promise<boolean> {
  process.stderr.write(`${question} [y/N] `);
  const lines = createInterface({ input: process.stdin, terminal: false });
  const { value, done } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  process.stdin.destroy();
  if (done)
    throw new UserError(
      "\nThere was no answer, so nothing was done. Add --yes to go ahead without the question.",
    );
  return /^y(es)?$/i.test(value.trim());
}
