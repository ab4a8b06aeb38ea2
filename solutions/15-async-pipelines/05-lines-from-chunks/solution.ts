export async function* toLines(
  chunks: AsyncIterable<string>,
): AsyncGenerator<string> {
  let rest = "";
  for await (const chunk of chunks) {
    // Joining before splitting also reunites a "\r" with its "\n".
    const pieces = (rest + chunk).split(/\r?\n/);
    rest = pieces.pop() ?? "";
    yield* pieces;
  }
  if (rest !== "") yield rest;
}
