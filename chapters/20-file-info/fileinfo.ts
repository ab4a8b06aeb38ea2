import { readdir } from "node:fs/promises";
import path from "node:path";
import { readOptions, USAGE } from "./program/options.ts";
import { readerFor } from "./program/readers.ts";
import { describe, printable, reason } from "./program/report.ts";
import { readTail } from "./program/tail.ts";

// #region find
async function findFiles(folder: string) {
  const entries = await readdir(folder, { withFileTypes: true }).catch(
    (error) => {
      throw new Error(`Cannot list ${folder}: ${reason(error)}`);
    },
  );
  return entries
    .filter((entry) => !entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .flatMap((name) => {
      const reader = readerFor(name);
      return reader ? [{ name, reader }] : [];
    });
}
// #endregion

// #region print
async function printFolder(folder: string, encoding: string): Promise<number> {
  const files = await findFiles(folder);
  if (files.length === 0) console.log(`No music files in ${folder}`);

  let exitCode = 0;
  for (const { name, reader } of files) {
    try {
      const tail = await readTail(path.join(folder, name), reader.tailSize);
      console.log(describe(name, reader.parse(tail, encoding)));
    } catch (error) {
      console.error(printable(`Cannot read ${name}: ${reason(error)}`));
      exitCode = 1;
    }
  }
  return exitCode;
}
// #endregion

try {
  const { folder, encoding, help } = readOptions(process.argv.slice(2));
  if (help) console.log(USAGE);
  else process.exitCode = await printFolder(folder, encoding);
} catch (error) {
  console.error(`${reason(error)}\n${USAGE}`);
  process.exitCode = 2;
}
