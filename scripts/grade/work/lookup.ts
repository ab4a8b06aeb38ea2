import path from "node:path";
import { groupBy } from "../../system/lists.ts";
import { decodeText } from "../../system/text.ts";
import { candidates, withImports } from "../../verdict/imports.ts";

/** A student's code, by path. */
export type Code = ReadonlyMap<string, Uint8Array>;

export interface Lookup {
  /** The path in the upload that stands for this one. */
  readonly find: (wanted: string) => string | undefined;
  /** Empty for a file that is not text, which the checker reports. */
  readonly textOf: (file: string) => string;
  /** A file and the helpers that it imports, each with its text. */
  readonly withHelpers: (file: string) => ReadonlyMap<string, string>;
}

/** What is left of a name that a zip stored in some code page. */
function skeleton(name: string): string {
  return name.toLowerCase().replace(/[^ -~]+/g, "?");
}

export function lookupIn(code: Code): Lookup {
  const bySkeleton = groupBy(code.keys(), skeleton);
  const texts = new Map<string, string>();

  function find(wanted: string): string | undefined {
    const name = wanted.normalize();
    if (code.has(name)) return name;
    const alike = bySkeleton.get(skeleton(name)) ?? [];
    const sameButForCase = alike.find((each) => each.toLowerCase() === name.toLowerCase());
    return sameButForCase ?? (alike.length === 1 ? alike[0] : undefined);
  }

  function decoded(file: string): string {
    try {
      return decodeText(code.get(file) ?? new Uint8Array(), file);
    } catch {
      return "";
    }
  }

  const textOf = (file: string): string =>
    texts.get(file) ?? texts.set(file, decoded(file)).get(file) ?? "";
  const resolve = (specifier: string, importer: string): string | undefined =>
    candidates(path.posix.join(path.posix.dirname(importer), specifier)).flatMap(
      (name) => find(name) ?? [],
    )[0];
  return { find, textOf, withHelpers: (file) => withImports([file], { read: textOf, resolve }) };
}
