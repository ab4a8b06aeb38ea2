import path from "node:path";
import { fileURLToPath } from "node:url";
import { fixturesFolder } from "../course/course.ts";
import { knownMistakes } from "../course/diagnoses.ts";
import { parseTaskSettings } from "../course/settings.ts";
import { isUntouched } from "../course/starter.ts";
import { ANSWER_SIZE_LIMIT } from "../limits.ts";
import { FileError, requireSize } from "../system/errors.ts";
import { isWithin, relativePath } from "../system/paths.ts";
import { decodeText } from "../system/text.ts";
import { resolveTarget, type Target } from "../verdict/imports.ts";
import type { Sources, Subject } from "../verdict/subject.ts";
import type { Attempt } from "./attempt.ts";
import { fileHash, folderHash, type Inputs, readInput, UNREADABLE } from "./cache/fingerprints.ts";

/** An attempt's view of the disk. Each file is read once, so every check sees the same text. */
export interface AttemptFiles extends Sources {
  readonly inputs: () => Inputs;
  /** A file of the course's own, which no answer can stand in for. */
  readonly readCourse: (file: string) => string | undefined;
}

function targetOf(specifier: string, importer: string, root: string): Target {
  try {
    const file = specifier.startsWith("file:")
      ? fileURLToPath(specifier)
      : path.resolve(path.dirname(importer), specifier.replace(/\?.*$/, ""));
    return isWithin(root, file) ? { name: relativePath(root, file) } : "outside";
  } catch {
    return "nowhere";
  }
}

export function openSources(root: string, attempt: Attempt): AttemptFiles {
  const { exercise } = attempt;
  const texts = new Map<string, string | undefined>();
  const files: Record<string, string> = {};
  const folders = { [fixturesFolder(exercise)]: folderHash(fixturesFolder(exercise)) };

  function readRecorded(file: string): Uint8Array | undefined {
    files[file] = UNREADABLE;
    const bytes = readInput(file);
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

  function find(name: string): string | undefined {
    const file = path.join(root, name);
    return read(file) === undefined ? undefined : file;
  }

  return {
    read,
    readCourse(file) {
      const bytes = readRecorded(file);
      return bytes && decodeText(bytes, file);
    },
    resolve: (specifier, importer) =>
      resolveTarget(targetOf(specifier, importer, root), specifier, importer, {
        find,
        tests: attempt.tests,
      }),
    display: (file) => relativePath(root, file === exercise.answerFile ? attempt.shownAs : file),
    inputs: () => ({ files: { ...files }, folders }),
  };
}

/** Throws when a part of the course is missing or unreadable, which is no fault of the answer. */
export function subjectOf(
  { exercise, shownAs, tests }: Attempt,
  { read, readCourse }: AttemptFiles,
): Subject {
  const readPart = (file: string): string => {
    const text = read(file);
    if (text !== undefined) return text;
    throw new FileError(file, "This part of the course is missing. Restore it from a fresh copy.");
  };
  const { id, number, chapter, answerFile, taskFile } = exercise;
  const { rules, forbid } = parseTaskSettings(readPart(taskFile), taskFile);
  for (const test of tests) readPart(test);
  return {
    ...{ id, number, chapter, answerFile, tests, rules, forbid },
    isFixture: (file) => isWithin(fixturesFolder(exercise), file),
    untouched: shownAs === answerFile && isUntouched(exercise, read),
    knownMistakes: () =>
      tests.includes(exercise.testFile) ? knownMistakes(exercise, readCourse) : [],
  };
}
