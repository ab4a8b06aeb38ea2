import { clip } from "../system/text.ts";
import { type Problem, remarksOn, type Verdict } from "../verdict/verdict.ts";
import { inert } from "./style.ts";

/** What a report needs to know of the files that it names. Both take a path from the course's root. */
export interface Surroundings {
  readonly pathOf: (file: string) => string;
  readonly textOf: (file: string) => string;
}

const DETAIL_LIMIT: number = 200;

function oneLine(parts: readonly string[]): string {
  return (
    inert(parts.join(" | "))
      .replace(/\s+/g, " ")
      // Vim takes quoted text, then a number and a colon, for a file and its line.
      .replace(/(\d): /g, "$1 : ")
  );
}

function problemLine(problem: Problem, answer: string, { pathOf, textOf }: Surroundings): string {
  // A learner never edits a test, so its failures are marked in the answer.
  const inTest = problem.file.endsWith(".test.ts");
  const file = inTest ? answer : problem.file;
  const lines = textOf(file).split("\n");
  const firstExport = Math.max(1, lines.findIndex((each) => /^export\b/.test(each)) + 1);
  const line = (inTest ? undefined : problem.line) ?? firstExport;
  const indent = Math.max(0, lines[line - 1]?.search(/\S/) ?? 0);
  const column = (inTest ? undefined : problem.column) ?? indent + 1;
  const details = (problem.details ?? [])
    .filter(([label]) => label !== "code")
    .map(([label, text]) => `${label} ${clip(text, DETAIL_LIMIT)}`);
  const parts = [problem.message, ...details, ...remarksOn(problem)];
  return `${pathOf(file)}:${line}:${column}: ${oneLine(parts)}`;
}

/** `file:line:column: message`, which editors read. */
export function editorLines(verdict: Verdict, surroundings: Surroundings): readonly string[] {
  return [
    ...verdict.problems.map((problem) => problemLine(problem, verdict.file, surroundings)),
    ...(verdict.warnings ?? []).map(
      (warning) => `${surroundings.pathOf(verdict.file)}:1:1: warning: ${oneLine([warning])}`,
    ),
  ];
}
