import path from "node:path";
import { fileURLToPath } from "node:url";
import { fixturesFolder } from "../course/course.ts";
import { ANSWER_SIZE_LIMIT } from "../limits.ts";
import { FileError } from "../system/errors.ts";
import { readBytes, requireSize } from "../system/files.ts";
import { isWithin, relativePath } from "../system/paths.ts";
import { decodeText } from "../system/text.ts";
import type { Attempt } from "./attempt.ts";
import { fileHash, folderHash, type Inputs, UNREADABLE } from "./cache/fingerprints.ts";

/** An attempt's view of the disk. Each file is read once, so every check sees the same text. */
export interface Sources {
  readonly read: (file: string) => string | undefined;
  /** The file that an import names, or undefined if there is none. Throws if it is out of bounds. */
  readonly resolve: (specifier: string, importer: string) => string | undefined;
  /** The name to give a file in a report. */
  readonly display: (file: string) => string;
  readonly inputs: () => Inputs;
}

export function isPathSpecifier(specifier: string): boolean {
  return /^(\.{1,2}(\/|$)|\/|file:|[a-z]:[\\/])/i.test(specifier);
}

export function candidates(target: string): readonly string[] {
  const typescript = target.replace(/\.(m?)js$/, ".$1ts");
  return [
    ...new Set([target, typescript, `${target}.ts`, `${target}.js`, path.join(target, "index.ts")]),
  ];
}

function pathOf(specifier: string, importer: string): string | undefined {
  try {
    return specifier.startsWith("file:")
      ? fileURLToPath(specifier)
      : path.resolve(path.dirname(importer), specifier.replace(/\?.*$/, ""));
  } catch {
    return undefined;
  }
}

export function openSources(root: string, attempt: Attempt): Sources {
  const { exercise } = attempt;
  const texts = new Map<string, string | undefined>();
  const files: Record<string, string> = {};
  const folders = { [fixturesFolder(exercise)]: folderHash(fixturesFolder(exercise)) };

  function readRecorded(file: string): Uint8Array | undefined {
    files[file] = UNREADABLE;
    const bytes = readBytes(file, ANSWER_SIZE_LIMIT);
    files[file] = fileHash(bytes);
    return bytes;
  }

  function read(file: string): string | undefined {
    if (texts.has(file)) return texts.get(file);
    const real = attempt.locate(file);
    if (real === undefined) return undefined;
    try {
      const bytes = typeof real === "string" ? readRecorded(real) : real;
      requireSize(file, bytes?.length ?? 0, ANSWER_SIZE_LIMIT);
      texts.set(file, bytes && decodeText(bytes, file));
      return texts.get(file);
    } catch (error) {
      throw error instanceof FileError ? new FileError(file, error.reason, error.line) : error;
    }
  }

  function resolve(specifier: string, importer: string): string | undefined {
    const refuse = (why: string): FileError =>
      new FileError(importer, `"${specifier}" cannot be imported: ${why}.`);
    const target = pathOf(specifier, importer);
    if (target === undefined) throw refuse("it is not the address of a file. Use a relative path");
    if (!isWithin(root, target))
      throw refuse("it is outside the course. Keep helper files beside the answer");
    if (isWithin(path.join(root, "solutions"), target))
      throw refuse("it is in solutions/. Write your own answer");
    const found = candidates(target).find((file) => read(file) !== undefined);
    if (found !== undefined && found !== importer && attempt.tests.includes(found)) {
      throw refuse("it holds the tests. Remove the import");
    }
    return found;
  }

  return {
    read,
    resolve,
    display: (file) => relativePath(root, file === exercise.answerFile ? attempt.shownAs : file),
    inputs: () => ({ files: { ...files }, folders }),
  };
}
