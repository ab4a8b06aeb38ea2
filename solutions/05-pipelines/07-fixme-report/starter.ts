import { todo } from "foldlings/kit";

export type SourceFile = { path: string; text: string };

/**
 * List the notes in the ".ts" files as "path:line note", by path and then by
 * line, counting from 1. A note is the trimmed text after a line's first
 * "FIXME:". Leave out empty notes.
 * Use no loop and no reassignment, and do not change the input.
 *
 * @example fixmeReport([{ path: "a.ts", text: "\n// FIXME: slow" }])
 * // ["a.ts:2 slow"]
 */
export function fixmeReport(files: readonly SourceFile[]): string[] {
  return todo();
}
