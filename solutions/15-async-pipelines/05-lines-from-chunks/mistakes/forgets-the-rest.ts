// Text after the last line ending is lost: a file need not end with one, so a
// line may be waiting when the chunks run out.
// Fails: test yields a last line
export async function* toLines(
  chunks: AsyncIterable<string>,
): AsyncGenerator<string> {
  let rest = "";
  for await (const chunk of chunks) {
    const pieces = (rest + chunk).split(/\r?\n/);
    rest = pieces.pop() ?? "";
    yield* pieces;
  }
}
