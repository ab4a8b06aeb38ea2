// The unfinished line is yielded even when the source fails or the consumer
// stops, as it would be from a `finally` block.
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
