import { FileError } from "../system/errors.ts";
import { isPathSpecifier, withImports } from "./imports.ts";
import type { Outline } from "./places.ts";
import { ruleProblems } from "./rules.ts";
import type { Sources, Subject } from "./subject.ts";
import {
  importedName,
  mayLackReturn,
  outlineOf,
  parseSource,
  placeOf,
  type Tree,
} from "./syntax.ts";
import type { Problem } from "./verdict.ts";

/** What can be learnt of an answer without running it. */
export interface Inspection {
  readonly ruleProblems: readonly Problem[];
  readonly outline: Outline;
  readonly mayLackReturn: boolean;
  /** The answer, and then its helpers. */
  readonly own: readonly Parsed[];
  /** The tests, the answer and all that they import, as the type checker should see them. */
  readonly files: ReadonlyMap<string, string>;
}

export interface Parsed {
  readonly file: string;
  readonly text: string;
  readonly tree: Tree;
}

const SCRIPT: RegExp = /\.m?[jt]s$/;

/** Gives a `file` or `syntax` problem instead, if there is one: it rules out every other check. */
export function inspect(subject: Subject, sources: Sources): Inspection | Problem {
  try {
    const parsed = parseAnswer(subject, sources);
    if ("kind" in parsed) return parsed;
    const own = parsed.filter(({ file }) => !subject.isFixture(file));
    return {
      ruleProblems: own.flatMap(({ file, text, tree }) =>
        ruleProblems(subject, sources.display(file), text, tree),
      ),
      outline: parsed[0] ? outlineOf(parsed[0].tree) : new Map(),
      mayLackReturn: own.some(({ tree }) => mayLackReturn(tree)),
      own,
      files: new Map([
        ...withImports([...subject.tests, subject.answerFile], sources),
        ...own.map(({ file, text, tree }) => [file, withoutSuppressions(text, tree)] as const),
      ]),
    };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return fileProblem(error, sources);
  }
}

export function fileProblem({ reason, file, line }: FileError, { display }: Sources): Problem {
  return { kind: "file", message: reason, file: display(file), line };
}

/** Parses the answer and every helper that it imports. */
function parseAnswer({ id, answerFile }: Subject, sources: Sources): readonly Parsed[] | Problem {
  const files = new Set([answerFile]);
  const parsed: Parsed[] = [];
  for (const file of files) {
    const text = sources.read(file);
    if (text === undefined) {
      throw new FileError(
        file,
        `This file is missing. Restore it, or start again with: npm run reset -- ${id}`,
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

/** Disarms `@ts-ignore` and its kin, so that the error which they would hide is reported. */
export function withoutSuppressions(text: string, tree: Tree): string {
  return text.replace(/@ts-(?=ignore|nocheck|expect-error)/gi, (directive, offset: number) =>
    tree.comments.some(({ start = 0, end = 0 }) => start <= offset && offset < end)
      ? "@no-"
      : directive,
  );
}
