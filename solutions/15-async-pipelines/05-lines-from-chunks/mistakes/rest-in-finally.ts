// `finally` also runs when the source fails, and half a line is yielded.
// Fails: test lets the very same error through
export async function* toLines(
  chunks: AsyncIterable<string>,
): AsyncGenerator<string> {
  let rest = "";
  try {
    for await (const chunk of chunks) {
      const pieces = (rest + chunk).split(/\r?\n/);
      rest = pieces.pop() ?? "";
      yield* pieces;
    }
  } finally {
    if (rest !== "") yield rest;
  }
}
