import {
  type Detail,
  type Failure,
  GUESSES,
  type Input,
  STACK_OVERFLOW,
} from "../harness/protocol.ts";
import { MEMORY_LIMIT_MB } from "../limits.ts";
import { exportAt, type Outline, statementAt } from "./places.ts";
import type { Interruption, RunLog } from "./run-log.ts";
import { ANSWER_SPECIFIER } from "./syntax.ts";
import type { Problem } from "./verdict.ts";

/** A line of a stack trace that lies in the answer, a helper or a test. */
export interface Frame {
  readonly file: string;
  readonly line: number;
  /** The whole of that file. */
  readonly lines: readonly string[];
  /** Whether the file is the instructor's: a test, or a fixture. */
  readonly inTest: boolean;
}

export interface RunContext {
  readonly answerFile: string;
  readonly testFile: string;
  /** The source of every test file. */
  readonly testText: string;
  readonly outline: Outline;
  readonly mayLackReturn?: boolean;
  readonly frames: (stack: string) => readonly Frame[];
}

const MISSING_EXPORT: RegExp = /module '(.*)' does not provide an export named '(.*)'/;
const EMPTY_SUITE: RegExp = /^No test (suite )?found in /;
const CHANCE_FRAMES: number = 3;
const ONE_LINE: number = 70;

/** Puts a run's failures in the learner's terms. It is pure, so the book's pages share it. */
export function runProblems(log: RunLog, context: RunContext): readonly Problem[] {
  if (log.refusals.length > 0)
    return log.refusals.slice(0, 1).map(({ feature, stack }) => refusal(feature, stack, context));
  const problems = [
    ...log.broken.map((failure) => brokenProblem(failure, context)),
    ...log.finished.flatMap(({ index, failure }) =>
      failure ? [testProblem(log.titles[index] ?? "", failure, context)] : [],
    ),
  ];
  if (log.interruption)
    return [interruptionProblem(log.interruption, log.running, context), ...problems];
  if (problems.length > 0 || (log.titles.length > 0 && log.finished.length === log.titles.length))
    return problems;
  const advice = "Does the answer replace a built-in that the test runner needs?";
  return [{ kind: "crash", message: "Not every test was run.", file: context.answerFile, advice }];
}

function locate(
  { stack, calls, message = "" }: Pick<Failure, "stack" | "calls"> & { readonly message?: string },
  { frames, outline, answerFile }: RunContext,
): Pick<Problem, "file" | "line"> & { readonly statement?: string } {
  const all = frames(stack);
  const inAnswer = all.filter((frame) => !frame.inTest);
  // Where the stack runs out is chance, so point to the first of the calls that repeat.
  const repeating = STACK_OVERFLOW.test(message) ? inAnswer.slice(CHANCE_FRAMES) : [];
  const own = repeating.toSorted((a, b) => a.line - b.line)[0] ?? inAnswer[0];
  const inTests = all.filter((frame) => frame.inTest && frame.file.endsWith(".test.ts"));
  const statement = inTests[0] && statementAt(inTests[0].lines, inTests[0].line);
  if (own) return { file: own.file, line: own.line, statement };
  const isValue = (name: string): boolean => outline.get(name)?.isType === false;
  const named = inTests.map(({ lines, line }) => exportAt(lines, line, isValue));
  const name = [calls?.origin, ...named, ...outline.keys()].find((each) => each && isValue(each));
  const declared = outline.get(name ?? "");
  const line = declared?.members.get(calls?.member ?? "") ?? declared?.line;
  return { file: answerFile, line, statement };
}

/** The compiler numbers a name that hides another, so `items2` may be the test's `items`. */
function asWritten(name: string, testText: string): string {
  return name.replace(/\w+\d/g, (word) =>
    new RegExp(`\\b${word}\\b`).test(testText) ? word : word.replace(/\d+$/, ""),
  );
}

function inputText(inputs: readonly Input[]): string {
  const each = inputs.map(({ name, value }) => (name === "" ? value : `${name} = ${value}`));
  return each.join(each.join(", ").length > ONE_LINE ? "\n" : ", ");
}

/** The calls, less whatever the other rows already say. */
function callRows({ calls, inputs = [], details }: Failure, statement: string): readonly Detail[] {
  if (!calls) return [];
  const { lines, only } = calls;
  if (only === undefined) return [[lines.length === 1 ? "call" : "calls", lines.join("\n")]];
  const squeezed = (code: string): string => code.replace(/[\s_]/g, "");
  const values = new Map(inputs.map(({ name, value }) => [name, value]));
  const filledIn = statement.replace(/[\w$]+/g, (word) => values.get(word) ?? word);
  const line = lines[0] ?? only;
  const outcome = line.slice(line.indexOf(only) + only.length).replace(/^ (→|\w+ \w+) |…$/g, "");
  const isTold = details.some(
    ([label, text]) => label === "threw" || (label === "received" && text.startsWith(outcome)),
  );
  if (outcome !== "" && !isTold) return [["call", line]];
  return squeezed(filledIn).includes(squeezed(only)) ? [] : [["call", only]];
}

function shownStatement(statement: string, { name, advice }: Failure): string | undefined {
  // An error that the test made has the line where it was made, which is not where it failed.
  if (name !== "AssertionError" && statement.includes(`new ${name}(`)) return undefined;
  return statement.replace(`, ${JSON.stringify(advice)})`, ")");
}

function testProblem(title: string, failure: Failure, context: RunContext): Problem {
  const { statement, ...place } = locate(failure, context);
  const { advice } = failure;
  const inputs = failure.inputs?.map((each) => ({
    ...each,
    name: asWritten(each.name, context.testText),
  }));
  const row = (label: string, text: string | undefined): readonly Detail[] =>
    text ? [[label, text]] : [];
  return {
    kind: "test",
    message: title,
    test: title,
    ...place,
    details: [
      ...row("input", inputs && inputText(inputs)),
      ...callRows({ ...failure, inputs }, statement ?? ""),
      ...failure.details,
      ...row("test", statement && shownStatement(statement, failure)),
    ],
    advice: advice === GUESSES.missingReturn && !context.mayLackReturn ? undefined : advice,
  };
}

function testsFault(message: string, stack: string, { frames, testFile }: RunContext): Problem {
  const { file = testFile, line } = frames(stack).find((frame) => frame.inTest) ?? {};
  const advice = "The fault is in the test, not in the answer. The course's author can mend it.";
  return { kind: "crash", message, file, line, advice };
}

function refusal(feature: string, stack: string, context: RunContext): Problem {
  const message = `The checker does not support vitest's ${feature}. Rewrite the test without it.`;
  return testsFault(message, stack, context);
}

function brokenProblem(failure: Failure, context: RunContext): Problem {
  const [, module = "", name = ""] = MISSING_EXPORT.exec(failure.message) ?? [];
  if (module === "vitest") return refusal(name, "", context);
  if (ANSWER_SPECIFIER.test(module)) return missingExport(name, context);
  if (EMPTY_SUITE.test(failure.message)) return testsFault(`${failure.message}.`, "", context);
  const { file, line } = locate(failure, context);
  const isChange = failure.details[0]?.[0] === "changed";
  return {
    kind: "crash",
    message: isChange ? "The answer changes a built-in." : "An error was thrown outside any test.",
    file,
    line,
    details: failure.details,
    advice: failure.advice,
  };
}

function missingExport(name: string, { answerFile, outline }: RunContext): Problem {
  const found = [...outline.keys()];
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
  const { file, line } = locate({ stack: "", ...interruption }, context);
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
    case "forged":
      return problem(
        "crash",
        "Something wrote to the checker's own channel",
        "Descriptor 3 carries the results. To print, use console.log.",
      );
    case "died":
      return problem(
        "crash",
        `The process ended (${interruption.how})`,
        "Does the answer stop its own process?",
      );
  }
}
