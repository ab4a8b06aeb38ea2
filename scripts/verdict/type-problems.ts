import { heldBack } from "./held-back.ts";
import { type Declared, exportAt, type Outline, statementAt, testDownTo } from "./places.ts";
import { placeIn } from "./syntax.ts";
import type { TypePair } from "./type-probe.ts";
import type { Problem } from "./verdict.ts";

/** The files that are checked together, by name. */
export type Unit = ReadonlyMap<string, string>;

/** One diagnostic, from whichever compiler. */
export interface Complaint {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly code: number;
  /** The message, and then its causes from the outermost in. */
  readonly reasons: readonly string[];
}

export type TypeOutcome<Each = Complaint> = readonly Each[] | "timeout" | "unavailable";

/** A complaint whose file is named as a report names it. */
export interface TypeFault extends Complaint {
  /** The whole of that file. */
  readonly text: string;
  /** For a failed `expectTypeOf`. */
  readonly types?: TypePair;
}

export interface TypeContext {
  readonly answerFile: string;
  readonly outline: Outline;
}

const UNUSED_EXPECT_ERROR: number = 2578;
const MAX_PROBLEMS: number = 50;
const TEST_TITLE: RegExp = /\(\s*(["'`])(.*?)\1,/s;

function inAnswer(fault: TypeFault): Problem {
  const { file, text, line, column, reasons } = fault;
  const place = placeIn(file, text, line, column);
  const held = heldBack(fault);
  if (held)
    return { kind: "type", message: `Type error: ${held.reason}`, ...place, advice: held.advice };
  const cause = reasons.slice(1).slice(-1);
  return {
    kind: "type",
    message: `Type error: ${reasons[0]}`,
    ...place,
    details: [...(place.details ?? []), ...cause.map((each) => ["because", each] as const)],
    advice: /@ts-(ignore|nocheck|expect-error)/i.test(text)
      ? "The checker does not honour @ts-ignore, @ts-nocheck or @ts-expect-error in an answer."
      : undefined,
  };
}

function evidence({ code, reasons, types }: TypeFault, source: string): Problem["details"] {
  if (types) {
    return [
      ["expected", types.wanted],
      ["received", types.found],
    ];
  }
  if (code !== UNUSED_EXPECT_ERROR) return [["compiler", reasons[0] ?? ""]];
  const why = /@ts-expect-error:?\s*(.*)/.exec(source)?.[1];
  return why ? [["because", why]] : [];
}

/** The learner did not write this line, so point to the part of the answer that it is about. */
function inTest(fault: TypeFault, { answerFile, outline }: TypeContext): Problem {
  const lines = fault.text.split("\n");
  const tooLoose = fault.code === UNUSED_EXPECT_ERROR;
  const line = tooLoose ? fault.line + 1 : fault.line;
  const head = testDownTo(lines, line).slice(0, 2).join("\n");
  const test = /^\s*(test|it)\(/.test(head) ? TEST_TITLE.exec(head)?.[2] : undefined;
  const statement = statementAt(lines, line);
  const methodIn = (owner: Declared | undefined): number | undefined =>
    [...(owner?.members ?? [])].find(([member]) => statement.includes(`.${member}(`))?.[1];
  // A test may reach the answer only through a subclass, and name just a method.
  const name =
    exportAt(lines, line, (word) => outline.has(word)) ??
    [...outline].find(([, each]) => methodIn(each))?.[0];
  const declared = outline.get(name ?? "");
  const subject = declared?.isType ? `the type ${name}` : `the types of ${name ?? "the answer"}`;
  return {
    kind: "type",
    message:
      test === undefined
        ? "The answer's types do not fit its tests."
        : `Type error in the test "${test}".`,
    ...(declared
      ? { file: answerFile, line: methodIn(declared) ?? declared.line }
      : { file: fault.file, line }),
    test,
    details: [...(evidence(fault, lines[fault.line - 1] ?? "") ?? []), ["test", statement]],
    advice: tooLoose
      ? `That line should be a type error, but is allowed. Make ${subject} stricter.`
      : `The mistake is not in the test: change ${subject} to fit it.`,
  };
}

export function typeProblems(
  faults: TypeOutcome<TypeFault>,
  context: TypeContext,
): readonly Problem[] {
  if (faults === "timeout") {
    const advice = "Look for a type that refers to itself without end, and simplify it.";
    const message = "Checking the types did not come to an end.";
    return [{ kind: "timeout", message, file: context.answerFile, advice }];
  }
  if (faults === "unavailable") {
    const message = "The types were not checked, because the compiler did not load.";
    const advice = "Reload the page and check again, or use the terminal. Your answer is kept.";
    return [{ kind: "crash", message, file: context.answerFile, advice }];
  }
  const isTest = ({ file }: TypeFault): boolean => file.endsWith(".test.ts");
  // A wrong type explains the calls that then fail to compile, so it comes before them.
  const rank = (fault: TypeFault): number => (!isTest(fault) ? 0 : fault.types ? 1 : 2);
  return faults
    .toSorted((a, b) => rank(a) - rank(b))
    .slice(0, MAX_PROBLEMS)
    .map((fault) => (isTest(fault) ? inTest(fault, context) : inAnswer(fault)));
}
