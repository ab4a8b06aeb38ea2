import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

export const USAGE = "Usage: fileinfo.ts [--encoding NAME] [folder]";

/** Reads the command line, or throws with a message for the user. */
export function readOptions(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      encoding: { type: "string", default: "latin1" },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  if (positionals.length > 1) throw new Error("Give one folder at a time.");
  checkEncoding(values.encoding);

  const sample = fileURLToPath(new URL("../sample", import.meta.url));
  return { ...values, folder: positionals[0] ?? sample };
}

function checkEncoding(name: string): void {
  let encoding: string;
  try {
    encoding = new TextDecoder(name).encoding;
  } catch {
    throw new Error(
      `Unknown encoding "${name}". Try latin1, utf-8, gbk or windows-1251.`,
    );
  }
  if (encoding.startsWith("utf-16")) {
    throw new Error(`A tag cannot be in "${name}": a zero byte ends its text.`);
  }
}
