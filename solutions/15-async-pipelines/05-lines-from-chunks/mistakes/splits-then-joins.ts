// A `\r\n` that is cut between two chunks leaves its `\r` on the line, because
// neither chunk holds the whole ending.
// Fails: test drops a Windows ending
export async function* toLines(
  chunks: AsyncIterable<string>,
): AsyncGenerator<string> {
  let rest = "";
  for await (const chunk of chunks) {
    const pieces = chunk.split(/\r?\n/);
    pieces[0] = rest + pieces[0];
    rest = pieces.pop() ?? "";
    yield* pieces;
  }
  if (rest !== "") yield rest;
}
