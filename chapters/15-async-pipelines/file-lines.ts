import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";

// #region lines
async function* linesOf(file: URL): AsyncGenerator<string> {
  const input = createReadStream(file);
  try {
    yield* createInterface({ input, crlfDelay: Infinity });
  } finally {
    input.destroy();
    console.log("(closing the file)");
  }
}

async function* failures(lines: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const line of lines) {
    if (!line.startsWith("200")) yield line;
  }
}

const log = new URL("web/access.log", import.meta.url);

for await (const line of failures(linesOf(log))) {
  console.log(line);
  if (line.startsWith("500")) break;
}
// #endregion
