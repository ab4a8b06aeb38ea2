import { FileError } from "../../system/errors.ts";
import type { Lesson } from "../page.ts";
import type { Task } from "../task.ts";
import { blockWarnings } from "./blocks.ts";
import { formulaWarnings } from "./formulas.ts";
import { noteWarnings } from "./notes.ts";
import { tableWarnings } from "./tables.ts";
import { tagWarnings } from "./tags.ts";
import type { Warning } from "./warning.ts";

const STRAY: string =
  'This is under "## Hints" but in no hint, so it is not shown. Move it up, or into a <details>.';

/** What will not be shown as it was meant. `render`, `serve` and `verify` all say the same. */
export function pageWarnings(file: string, page: Lesson | Task): readonly FileError[] {
  const { body, whole } = page;
  const strayLine = "strayLine" in page ? page.strayLine : undefined;
  const warnings: readonly Warning[] = [
    ...blockWarnings(file, body, whole),
    ...[formulaWarnings, noteWarnings, tableWarnings, tagWarnings].flatMap((find) => find(whole)),
    ...(strayLine === undefined ? [] : [[strayLine, STRAY] as const]),
  ];
  return warnings
    .toSorted(([a], [b]) => a - b)
    .map(([line, reason]) => new FileError(file, reason, line));
}
