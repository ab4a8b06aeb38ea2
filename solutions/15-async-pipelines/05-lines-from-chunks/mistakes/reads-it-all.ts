// The lines are right, but the whole file is held in memory first.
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
