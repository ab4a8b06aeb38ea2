import type { Lexed } from "../markdown/lex.ts";
import { rawLines, tokensOf } from "../markdown/tokens.ts";
import type { Warning } from "./warning.ts";

export function noteWarnings({ lines, notes }: Lexed): readonly Warning[] {
  const written = tokensOf(lines, "note");
  const spans = written.map(([note, from]) => ({ note, from, to: from + rawLines(note).length }));
  const marks = tokensOf(lines, "noteMark").map(([mark, line]) => ({
    ...mark,
    line,
    within: spans.findLast(({ from, to }) => from <= line && line < to)?.note.label,
  }));
  // A mark in a note counts only if that note is itself shown.
  const used = new Set<string | undefined>([undefined]);
  for (const holder of used) {
    for (const { label, within } of marks) if (within === holder) used.add(label);
  }
  return [
    ...marks
      .filter(({ label }) => !notes.has(label))
      .map(
        ({ raw, line }): Warning => [
          line,
          `The footnote ${raw} has no text. Add a line "${raw}: …", or put code in backticks.`,
        ],
      ),
    ...written.flatMap(([note, line]): readonly Warning[] => {
      const name = `The footnote [^${note.label}]`;
      if (notes.get(note.label) !== note)
        return [[line, `${name} is already defined above. Give this one another label.`]];
      if (used.has(note.label)) return [];
      return [[line, `${name} is never used, so it is not shown. Refer to it, or remove it.`]];
    }),
  ];
}
