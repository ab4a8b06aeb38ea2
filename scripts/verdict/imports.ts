import { FileError } from "../system/errors.ts";
import type { Sources } from "./subject.ts";

/** Where an import leads, from the course's root and with forward slashes. */
export type Target = { readonly name: string } | "outside" | "nowhere";

export interface Surroundings {
  /** The file for a name, if there is one. */
  readonly find: (name: string) => string | undefined;
  readonly tests: readonly string[];
}

export function isPathSpecifier(specifier: string): boolean {
  return /^(\.{1,2}(\/|$)|\/|file:|[a-z]:[\\/])/i.test(specifier);
}

/** The names that an import may stand for, in the order in which they are tried. */
export function candidates(name: string): readonly string[] {
  const typescript = name.replace(/\.(m?)js$/, ".$1ts");
  return [...new Set([name, typescript, `${name}.ts`, `${name}.js`, `${name}/index.ts`])];
}

/** Finds the file behind an import, and throws if an answer may not have it. */
export function resolveTarget(
  target: Target,
  specifier: string,
  importer: string,
  { find, tests }: Surroundings,
): string | undefined {
  const refuse = (why: string): FileError =>
    new FileError(importer, `"${specifier}" cannot be imported: ${why}.`);
  if (target === "nowhere") throw refuse("it is not the address of a file. Use a relative path");
  if (target === "outside")
    throw refuse("it is outside the course. Keep helper files beside the answer");
  if (/^solutions(\/|$)/i.test(target.name))
    throw refuse("it is in solutions/. Write your own answer");
  for (const name of candidates(target.name)) {
    const found = find(name);
    if (found === undefined) continue;
    if (found !== importer && tests.some((test) => test.toLowerCase() === found.toLowerCase()))
      throw refuse("it holds the tests. Remove the import");
    return found;
  }
  return undefined;
}

const RELATIVE_IMPORT: RegExp = /\b(?:from|import)\s*\(?\s*["'`](\.{1,2}\/[^"'`]+)["'`]/g;

/**
 * These files and all that they import by a fixed path, each with its text. A search is enough here,
 * and far quicker than a parse: a false match only adds a file.
 */
export function withImports(
  first: readonly string[],
  { read, resolve }: Pick<Sources, "read" | "resolve">,
): ReadonlyMap<string, string> {
  const files = new Map(first.map((file) => [file, read(file) ?? ""]));
  for (const [importer, text] of files) {
    for (const [, specifier = ""] of text.matchAll(RELATIVE_IMPORT)) {
      try {
        const file = resolve(specifier, importer);
        if (file && !files.has(file)) files.set(file, read(file) ?? "");
      } catch {
        // If this is a real import, the run refuses it.
      }
    }
  }
  return files;
}
