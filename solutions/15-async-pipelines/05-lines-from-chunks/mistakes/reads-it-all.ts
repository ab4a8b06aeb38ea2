// Every chunk is read before the first line is yielded, so the whole file has
// to arrive and be held in memory.
// Fails: test reads a chunk only
export async function* toLines(
  chunks: AsyncIterable<string>,
): AsyncGenerator<string> {
  let text = "";
  for await (const chunk of chunks) text += chunk;
  const pieces = text.split(/\r?\n/);
  const rest = pieces.pop() ?? "";
  yield* pieces;
  if (rest !== "") yield rest;
}
