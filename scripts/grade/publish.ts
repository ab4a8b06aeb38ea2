import path from "node:path";
import type { Gradebook } from "./gradebook.ts";
import { summaryLines } from "./output/summary.ts";
import { IMPORT_FILE, writeOutputs } from "./output/write.ts";
import { fillRoster } from "./roster/fill.ts";
import type { Sheet } from "./roster/sheet.ts";

export interface Publication {
  readonly out: string;
  /** The output folder as the instructor typed it. */
  readonly shownAs: string;
  readonly roster?: Sheet;
  readonly outOf?: number;
}

/** Writes all that `grade` and `merge` give, and returns what to tell the instructor. */
export function publish(
  graded: Gradebook,
  { out, shownAs, roster, outOf }: Publication,
  events: readonly string[] = [],
): readonly string[] {
  const filled = roster && fillRoster(roster, graded, outOf);
  const book = filled?.book ?? graded;
  const backup = writeOutputs(out, book, filled?.bytes);
  return summaryLines(book, shownAs, [
    ...events,
    ...(backup
      ? [`What was there before is kept in ${path.join(shownAs, path.relative(out, backup))}`]
      : []),
    ...(filled ? [`${filled.summary}. Upload ${path.join(shownAs, IMPORT_FILE)}`] : []),
  ]);
}
