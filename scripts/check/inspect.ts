import { fixturesFolder } from "../course/course.ts";
import { parseTaskSettings } from "../course/settings.ts";
import { isUntouched } from "../course/starter.ts";
import { FileError } from "../system/errors.ts";
import { isWithin } from "../system/paths.ts";
import type { Outline } from "../verdict/places.ts";
import { ruleProblems } from "../verdict/rules.ts";
import { importedName, outlineOf, parseSource, placeOf, type Tree } from "../verdict/syntax.ts";
import type { Problem } from "../verdict/verdict.ts";
import type { Attempt } from "./attempt.ts";
import { isPathSpecifier, type Sources } from "./attempt-files.ts";

/** What can be learnt of an attempt without running it. */
export interface Inspection {
  /** A `file` or `syntax` problem, which rules out every other check. */
  readonly blocker?: Problem;
  readonly ruleProblems: readonly Problem[];
  readonly untouched: boolean;
  readonly outline: Outline;
  /** The answer and its helpers. */
  readonly ownFiles: ReadonlySet<string>;
  /** Holds to the rules a module that only the run brought to light. */
  readonly rulesOn: (file: string, text: string) => readonly Problem[];
  /** The tests, the answer and all that they import, as the type checker should see them. */
  readonly files: ReadonlyMap<string, string>;
}

interface Parsed {
  readonly file: string;
  readonly text: string;
  readonly tree: Tree;
}

const SCRIPT: RegExp = /\.m?[jt]s$/;
const RELATIVE_IMPORT: RegExp = /\b(?:from|import)\s*\(?\s*["'](\.{1,2}\/[^"']+)["']/g;

/** Throws when the course itself is at fault, and reports the answer's faults as problems. */
export function inspect(attempt: Attempt, sources: Sources): Inspection {
  const { exercise } = attempt;
  const task = parseTaskSettings(readPart(exercise.taskFile, sources), exercise.taskFile);
  for (const test of attempt.tests) readPart(test, sources);
  const untouched = attempt.shownAs === exercise.answerFile && isUntouched(exercise, sources.read);
  const blocked = (blocker: Problem): Inspection => ({
    blocker,
    ruleProblems: [],
    untouched,
    outline: new Map(),
    ownFiles: new Set(),
    rulesOn: () => [],
    files: new Map(),
  });
  try {
    const parsed = parseAnswer(attempt, sources);
    if ("kind" in parsed) return blocked(parsed);
    const own = parsed.filter(({ file }) => !isWithin(fixturesFolder(exercise), file));
    return {
      ruleProblems: own.flatMap(({ file, text, tree }) =>
        ruleProblems(task, sources.display(file), text, tree),
      ),
      untouched,
      outline: parsed[0] ? outlineOf(parsed[0].tree) : new Map(),
      ownFiles: new Set(own.map(({ file }) => file)),
      rulesOn(file, text) {
        const tree = parseSource(file, text);
        return "kind" in tree ? [] : ruleProblems(task, file, text, tree);
      },
      files: new Map([
        ...importedByTests(attempt, sources),
        ...own.map((each) => [each.file, withoutSuppressions(each)] as const),
      ]),
    };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return blocked({
      kind: "file",
      message: error.reason,
      file: sources.display(error.file),
      line: error.line,
    });
  }
}

function readPart(file: string, sources: Sources): string {
  const text = sources.read(file);
  if (text !== undefined) return text;
  throw new FileError(file, "This part of the course is missing. Restore it from a fresh copy.");
}

/** Parses the answer and every helper that it imports. */
function parseAnswer({ exercise }: Attempt, sources: Sources): readonly Parsed[] | Problem {
  const files = new Set([exercise.answerFile]);
  const parsed: Parsed[] = [];
  for (const file of files) {
    const text = sources.read(file);
    if (text === undefined) {
      throw new FileError(
        file,
        `This file is missing. Restore it, or start again with: npm run reset -- ${exercise.id}`,
      );
    }
    const tree = parseSource(sources.display(file), text);
    if ("kind" in tree) return tree;
    parsed.push({ file, text, tree });
    for (const node of tree.nodes) {
      const specifier = importedName(node);
      if (specifier === "vitest") {
        const message =
          "An answer cannot import vitest. Remove the import: the tests are in a file of their own.";
        return { kind: "file", message, ...placeOf(sources.display(file), text, node) };
      }
      const helper = specifier && isPathSpecifier(specifier) && sources.resolve(specifier, file);
      if (helper && SCRIPT.test(helper)) files.add(helper);
    }
  }
  return parsed;
}

/** A search is enough here, and far quicker than a parse: a false match only adds a file. */
function importedByTests(
  { tests, exercise }: Attempt,
  sources: Sources,
): ReadonlyMap<string, string> {
  const files = new Map(
    [...tests, exercise.answerFile].map((file) => [file, sources.read(file) ?? ""]),
  );
  for (const [importer, text] of files) {
    for (const [, specifier = ""] of text.matchAll(RELATIVE_IMPORT)) {
      const file = resolveIfAllowed(specifier, importer, sources);
      if (file && !files.has(file)) files.set(file, sources.read(file) ?? "");
    }
  }
  return files;
}

function resolveIfAllowed(
  specifier: string,
  importer: string,
  sources: Sources,
): string | undefined {
  try {
    return sources.resolve(specifier, importer);
  } catch {
    // If this is a real import, the run refuses it.
    return undefined;
  }
}

/** Disarms `@ts-ignore` and its kin, so that the error which they would hide is reported. */
function withoutSuppressions({ text, tree }: Parsed): string {
  return text.replace(/@ts-(?=ignore|nocheck|expect-error)/gi, (directive, offset: number) =>
    tree.comments.some(({ start = 0, end = 0 }) => start <= offset && offset < end)
      ? "@no-"
      : directive,
  );
}
