// A file need not end with a line ending, and its last line is lost.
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
