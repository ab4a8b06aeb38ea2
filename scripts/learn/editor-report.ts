import path from "node:path";
import { editorLines } from "../report/lines.ts";
import { readBytes } from "../system/files.ts";
import { relativePath, userPath } from "../system/paths.ts";
import type { Verdict } from "../verdict/verdict.ts";

/** Paths start from the folder in which the command was typed, which is where an editor looks. */
export function editorReport(root: string, verdicts: readonly Verdict[]): readonly string[] {
  return verdicts.flatMap((verdict) =>
    editorLines(verdict, {
      pathOf: (file) => relativePath(userPath("."), path.join(root, file)),
      textOf: (file) => readBytes(path.join(root, file))?.toString() ?? "",
    }),
  );
}
