import type { Detail, Failure } from "../harness/protocol.ts";
import { MEMORY_LIMIT_MB } from "../limits.ts";
import type { Interruption, RunLog } from "./run-log.ts";
import type { Problem } from "./verdict.ts";

/** A line of a stack trace that lies in the answer, a helper or a test. */
export interface Frame {
  readonly file: string;
  readonly line: number;
  /** The whole of that file. */
  readonly lines: readonly string[];
  readonly inTest: boolean;
}

export interface RunContext {
  readonly answerFile: string;
  readonly exportLines: ReadonlyMap<string, number>;
  readonly frames: (stack: string) => readonly Frame[];
}

const MISSING_EXPORT: RegExp = /module '(.*)' does not provide an export named '(.*)'/;
const MAX_STATEMENT_LINES: number = 8;

/** Puts a run's failures in the learner's terms. It is pure, so the book's pages share it. */
export function runProblems(log: RunLog, context: RunContext): readonly Problem[] {
  const problems = [
    ...log.broken.map((failure) => brokenProblem(failure, context)),
    ...log.finished.flatMap(({ title, failure }) =>
      failure ? [testProblem(title, failure, context)] : [],
    ),
  ];
  if (log.interruption)
    return [interruptionProblem(log.interruption, log.running, context), ...problems];
  if (problems.length > 0 || (log.titles.length > 0 && log.finished.length === log.titles.length))
    return problems;
  const advice = "Does the answer replace a built-in that the test runner needs?";
  return [{ kind: "crash", message: "Not every test was run.", file: context.answerFile, advice }];
}

/** The statement at a line, on one line. The formatter may have wrapped it. */
export function statementAt(lines: readonly string[], line: number): string {
  const continues = (index: number): boolean => /^\s*[.)\]}]/.test(lines[index] ?? "");
  const indent = (index: number): number => lines[index]?.search(/\S/) ?? 0;
  let first = line - 1;
  while (first > 0 && (continues(first) || indent(first) > indent(line - 1))) first--;
  const window = lines.slice(first, first + MAX_STATEMENT_LINES);
  const end = window.findIndex(
    (text, at) =>
      indent(first + at) <= indent(first) && /[;{]\s*$/.test(text) && !/[([]\{\s*$/.test(text),
  );
  const text = (end === -1 ? window.slice(0, 1) : window.slice(0, end + 1))
    .map((each) => each.trim())
    .join(" ");
  return `${text
    .replace(/([([]) /g, "$1")
    .replace(/,? ([)\].])(?!\.)/g, "$1")
    .replace(/;$/, "")}${end === -1 ? " …" : ""}`;
}

function locate(
  stack: string,
  context: RunContext,
): Pick<Problem, "file" | "line"> & { code: readonly Detail[] } {
  const frames = context.frames(stack);
  const own = frames.find((frame) => !frame.inTest);
  const inTest = frames.find((frame) => frame.inTest);
  const statement = inTest ? statementAt(inTest.lines, inTest.line) : "";
  const words: readonly string[] = statement.match(/[\w$]+/g) ?? [];
  const exported = [...context.exportLines];
  // With no frame in the answer, point to the function under test. Types have capital names.
  const [, line] =
    exported.find(([name]) => words.includes(name)) ??
    exported.find(([name]) => /^[a-z]/.test(name)) ??
    exported.at(-1) ??
    [];
  return {
    file: own?.file ?? context.answerFile,
    line: own?.line ?? line,
    code: statement ? [["test", statement]] : [],
  };
}

function testProblem(title: string, failure: Failure, context: RunContext): Problem {
  const { code, ...place } = locate(failure.stack, context);
  return {
    kind: "test",
    message: title,
    test: title,
    ...place,
    details: [...failure.details, ...code],
    advice: failure.advice,
  };
}

function brokenProblem(failure: Failure, context: RunContext): Problem {
  const [, module = "", name] = MISSING_EXPORT.exec(failure.message) ?? [];
  if (module === "vitest") {
    const message = `The checker does not support vitest's ${name}. Rewrite the test without it.`;
    return { kind: "crash", message, file: context.answerFile };
  }
  if (/^\.\/exercise(\.[jt]s)?$/.test(module)) return missingExport(name ?? "", context);
  const { file, line } = locate(failure.stack, context);
  return {
    kind: "crash",
    message: "An error was thrown outside any test.",
    file,
    line,
    details: failure.details,
    advice: failure.advice,
  };
}

function missingExport(name: string, { answerFile, exportLines }: RunContext): Problem {
  const found = [...exportLines.keys()];
  return {
    kind: "file",
    message: `The tests need an export named ${name}, and the answer has none.`,
    file: answerFile,
    details: [["exports", found.join(", ") || "nothing"]],
    advice: `Keep the name ${name}, with the word export in front of it.`,
  };
}

function interruptionProblem(
  interruption: Interruption,
  test: string | undefined,
  context: RunContext,
): Problem {
  const during = test === undefined ? "while the answer was loading" : `in the test "${test}"`;
  const { file, line } = locate(interruption.type === "exited" ? interruption.stack : "", context);
  const problem = (kind: Problem["kind"], what: string, advice: string): Problem => ({
    kind,
    message: `${what} ${during}.`,
    file,
    line,
    test,
    advice,
  });
  switch (interruption.type) {
    case "timeout":
      return problem(
        "timeout",
        `Stopped after ${interruption.seconds} s`,
        "Look for an endless loop, an endless sequence being collected, or a promise that never settles.",
      );
    case "stuck":
      return problem(
        "timeout",
        "A promise never settled",
        "Does every path through it call resolve or reject?",
      );
    case "memory":
      return problem(
        "crash",
        `Used more than ${MEMORY_LIMIT_MB} MB of memory`,
        "Look for an endless loop that keeps adding to something, or an endless sequence being spread.",
      );
    case "exited":
      return problem(
        "crash",
        "process.exit() was called",
        "Return a value or throw an error: exiting ends the tests too.",
      );
    case "died":
      return problem(
        "crash",
        `The process ended (${interruption.how})`,
        "Does the answer stop its own process?",
      );
  }
}
