import path from "node:path";
import { analyse, isRelative } from "../../course/browser-needs.ts";
import { ANSWER_SIZE_LIMIT } from "../../limits.ts";
import { FileError } from "../../system/errors.ts";
import { isFile, readText } from "../../system/files.ts";
import { relativePath } from "../../system/paths.ts";
import { candidates } from "../../verdict/imports.ts";
import type { SourceFiles } from "../data.ts";
import type { Objection } from "../pages/privacy.ts";

export interface Program {
  readonly files: SourceFiles;
  /** What makes it run only in Node, if anything does. */
  readonly needs?: string;
}

export interface ProgramContext {
  readonly root: string;
  readonly objection: Objection;
}

/**
 * Gathers some files and all that they import.
 * `given` holds text that stands in for a file, as the starter does for the learner's answer.
 */
export function gatherProgram(
  entries: readonly string[],
  { root, objection }: ProgramContext,
  given: ReadonlyMap<string, string> = new Map(),
): Program {
  const reached = new Set(entries);
  const files: Record<string, string> = {};
  let needs: string | undefined;

  function resolve(specifier: string, importer: string): string | undefined {
    const target = path.resolve(path.dirname(importer), specifier);
    const found = candidates(target)
      .map((file) => path.normalize(file))
      .find((file) => given.has(file) || isFile(file));
    const why = found === undefined || given.has(found) ? undefined : objection(found);
    if (why) throw new FileError(importer, `"${specifier}" cannot go in the book: ${why}.`);
    return found;
  }

  for (const file of reached) {
    const text = given.get(file) ?? readText(file, ANSWER_SIZE_LIMIT);
    const analysis = analyse(file, text);
    files[relativePath(root, file)] = text;
    // A syntax error may be the point of an example. The page reports it when the code is run.
    if ("kind" in analysis) continue;
    needs ??= analysis.needs;
    for (const specifier of analysis.named.filter(isRelative)) {
      const found = resolve(specifier, file);
      if (found !== undefined) reached.add(found);
    }
  }
  return { files, needs };
}
