import path from "node:path";
import type { Diagnostic } from "typescript/async";
import { statementAt } from "./run-problems.ts";
import type { Sources } from "./sources.ts";
import { placeIn } from "./syntax.ts";
import type { TypeOutcome } from "./type-checker.ts";
import type { Problem } from "./verdict.ts";

const UNUSED_EXPECT_ERROR: number = 2578;
const MAX_PROBLEMS: number = 50;
const TEST_TITLE: RegExp = /^\s*(?:test|it)\((["'`])(.*)\1,/;

function reasons({ text, messageChain = [] }: Diagnostic): readonly string[] {
  return [text, ...messageChain.flatMap(reasons)];
}

function inAnswer(diagnostic: Diagnostic, file: string, text: string): Problem {
  const { line = 0, character = 0 } = diagnostic.startPosition ?? {};
  const place = placeIn(file, text, line + 1, character + 1);
  const cause = reasons(diagnostic).slice(1).slice(-1);
  return {
    kind: "type",
    message: `Type error: ${diagnostic.text}`,
    ...place,
    details: [...(place.details ?? []), ...cause.map((each) => ["because", each] as const)],
    advice: /@ts-(ignore|nocheck|expect-error)/i.test(text)
      ? "The checker does not honour @ts-ignore, @ts-nocheck or @ts-expect-error in an answer."
      : undefined,
  };
}

/** The learner did not write this line, so say which test it is and what it wants of the answer. */
function inTest(diagnostic: Diagnostic, file: string, text: string): Problem {
  const lines = text.split("\n");
  const line = (diagnostic.startPosition?.line ?? 0) + 1;
  const test = lines
    .slice(0, line)
    .map((each) => TEST_TITLE.exec(each)?.[2])
    .findLast(Boolean);
  const tooLoose = diagnostic.code === UNUSED_EXPECT_ERROR;
  const statement = statementAt(lines, tooLoose ? line + 1 : line);
  const asserted = /\bexpectTypeOf\b/.test(statement);
  const advice = tooLoose
    ? "That line should be a type error, but the answer's types allow it. Make them stricter."
    : "The mistake is not in the test: change the answer's signature to fit it.";
  // expectTypeOf fails with a message about its own machinery, unless it can name both types.
  const compiler = asserted
    ? /"(Expected: .*?, Actual: .*?)"/.exec(diagnostic.text)?.[1]
    : diagnostic.text;
  return {
    kind: "type",
    message:
      test === undefined
        ? "The answer's types do not fit its tests."
        : `Type error in the test "${test}".`,
    file,
    line,
    test,
    details: [
      ["test", statement],
      ...(compiler && !tooLoose ? [["compiler", compiler] as const] : []),
    ],
    advice,
  };
}

export function typeProblems(
  outcome: TypeOutcome,
  answerFile: string,
  sources: Sources,
): readonly Problem[] {
  if (outcome === "timeout") {
    const advice = "Look for a type that refers to itself without end, and simplify it.";
    return [
      {
        kind: "timeout",
        message: "Checking the types took too long.",
        file: sources.display(answerFile),
        advice,
      },
    ];
  }
  const located = outcome.map((diagnostic) => {
    const file = path.resolve(diagnostic.fileName ?? "");
    return { diagnostic, file, isTest: file.endsWith(".test.ts") };
  });
  return located
    .sort((a, b) => Number(a.isTest) - Number(b.isTest))
    .slice(0, MAX_PROBLEMS)
    .map(({ diagnostic, file, isTest }) =>
      (isTest ? inTest : inAnswer)(diagnostic, sources.display(file), sources.read(file) ?? ""),
    );
}
