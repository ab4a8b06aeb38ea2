import type { FileError } from "../system/errors.ts";
import { relativePath } from "../system/paths.ts";
import { colorsFor, inert } from "./style.ts";
import { placeText } from "./verdict-text.ts";

/** On stderr, apart from a command's result, which a warning never changes. */
export function printWarnings(warnings: readonly FileError[], root: string): void {
  const colors = colorsFor(process.stderr);
  const lines = warnings.map(({ file, line, reason }) => {
    const place = placeText({ file: relativePath(root, file), line });
    return `${colors.cyan(inert(place))}: ${colors.yellow("warning")}: ${inert(reason)}\n`;
  });
  process.stderr.write([...new Set(lines)].join(""));
}
