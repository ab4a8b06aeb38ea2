import { visible } from "../kit/visible.ts";
import { rememberLatest } from "../system/remember.ts";
import { isHeldBack } from "./held-back.ts";
import { type Inspection, inspect } from "./inspect.ts";
import { lastToExplain, withCalls, withCallsRecorded } from "./record-calls.ts";
import { ruleProblems } from "./rules.ts";
import { EMPTY_LOG, type RunLog, testResults, testSeconds } from "./run-log.ts";
import { type Frame, runProblems } from "./run-problems.ts";
import type { Sources, Subject } from "./subject.ts";
import { parseSource } from "./syntax.ts";
import { typeFaults } from "./type-faults.ts";
import { type TypeOutcome, typeProblems, type Unit } from "./type-problems.ts";
import type { Problem, Verdict } from "./verdict.ts";

export interface RunOrder {
  /** Whether a file is the answer's, given whether its importer is. */
  readonly isAnswers: (file: string, importerIs: boolean) => boolean;
  /** Texts to run in place of some files. Each keeps its file's lines. */
  readonly rewritten?: ReadonlyMap<string, string>;
  readonly recordUpTo?: number;
  readonly atMostSeconds?: number;
}

export interface Run {
  readonly log: RunLog;
  readonly frames: (stack: string) => readonly Frame[];
  /** The scripts that the answer has loaded. */
  readonly loaded: readonly string[];
  /** An import that was out of bounds, even if the answer caught the error. */
  readonly refusal?: Problem;
}

/** All that a terminal and a page do differently. */
export interface Means {
  /** Runs the tests, or says why they cannot be run there. */
  readonly run: (order: RunOrder) => Promise<Run | Problem>;
  readonly checkTypes: (unit: Unit) => Promise<TypeOutcome>;
}

interface Case {
  readonly subject: Subject;
  readonly sources: Sources;
  readonly inspection: Inspection;
}

type Findings = readonly [log: RunLog, problems: readonly Problem[]];

/** A failure is worth only so long a wait for its calls. */
const RECORDING_SECONDS: number = 2;

/** A whole class fails the same tests, and parsing them is most of what a failure costs here. */
const recordingTest = rememberLatest((file, text) => {
  const tree = parseSource(file, text);
  return "kind" in tree ? text : withCallsRecorded(text, tree);
});

function recordingTests({ subject, sources }: Case): ReadonlyMap<string, string> {
  return new Map(
    subject.tests.map((file) => [file, recordingTest(file, sources.read(file) ?? "")]),
  );
}

/** Holds to the rules a helper that only the run brought to light. */
function lateRuleProblems(
  file: string,
  { subject, sources, inspection }: Case,
): readonly Problem[] {
  if (inspection.ownFiles.has(file)) return [];
  const text = sources.read(file) ?? "";
  const tree = parseSource(file, text);
  return "kind" in tree ? [] : ruleProblems(subject, sources.display(file), text, tree);
}

/** Runs the tests, and those that fail once more, to record the calls that they make. */
async function tested(each: Case, { run }: Means): Promise<Findings> {
  const { subject, sources, inspection } = each;
  const isAnswers = (file: string, importerIs: boolean): boolean =>
    !subject.tests.includes(file) &&
    !subject.isFixture(file) &&
    (importerIs || inspection.ownFiles.has(file));
  const first = await run({ isAnswers });
  if ("kind" in first) return [EMPTY_LOG, [first]];
  const recordUpTo = lastToExplain(first.log);
  const again =
    recordUpTo === undefined
      ? undefined
      : await run({
          isAnswers,
          recordUpTo,
          rewritten: recordingTests(each),
          atMostSeconds: RECORDING_SECONDS,
        });
  const problems = runProblems(
    again && "log" in again ? withCalls(first.log, again.log) : first.log,
    {
      answerFile: sources.display(subject.answerFile),
      testFile: sources.display(subject.tests[0] ?? ""),
      testText: subject.tests.map((test) => sources.read(test)).join("\n"),
      outline: inspection.outline,
      mayLackReturn: inspection.mayLackReturn,
      frames: first.frames,
    },
  );
  const late = first.loaded.flatMap((file) => lateRuleProblems(file, each));
  return [first.log, [...(first.refusal ? [first.refusal] : []), ...problems, ...late]];
}

async function examine(subject: Subject, sources: Sources, means: Means): Promise<Findings> {
  const inspection = inspect(subject, sources);
  if ("kind" in inspection) return [EMPTY_LOG, [inspection]];
  const [[log, problems], faults] = await Promise.all([
    tested({ subject, sources, inspection }, means),
    typeFaults(inspection.files, sources, means.checkTypes),
  ]);
  const context = { answerFile: sources.display(subject.answerFile), outline: inspection.outline };
  const all = [...problems, ...inspection.ruleProblems, ...typeProblems(faults, context)];
  return [log, all.toSorted((a, b) => Number(isHeldBack(b)) - Number(isHeldBack(a)))];
}

/** Escapes whatever a reader could not see, wherever in a problem it came from. */
function legible(problem: Problem): Problem {
  const { message, details, test } = problem;
  return {
    ...problem,
    message: message === test ? message : visible(message),
    ...(details && { details: details.map(([label, text]) => [label, visible(text)] as const) }),
  };
}

/** What a verdict is, wherever it is given. It asks for the types before it first waits. */
export async function judge(subject: Subject, sources: Sources, means: Means): Promise<Verdict> {
  const [log, problems] = await examine(subject, sources, means);
  const { id, number, chapter, answerFile, untouched } = subject;
  const unsolved = untouched ? "todo" : "failed";
  return {
    id,
    number,
    chapter,
    status: problems.length === 0 ? "passed" : unsolved,
    file: sources.display(answerFile),
    tests: testResults(log),
    seconds: testSeconds(log),
    problems: problems.map(legible),
    printed: log.printed,
    outputCut: log.outputCut,
  };
}
