import type { TracePlan } from "../harness/protocol.ts";
import { visible } from "../kit/visible.ts";
import { DEFAULT_SEED } from "../limits.ts";
import { isSameFailure, signatureOf } from "./diagnosis/known.ts";
import { slipSeen, suspectsIn, withProbes } from "./diagnosis/slips.ts";
import { typeSlip } from "./diagnosis/type-slips.ts";
import { isHeldBack } from "./held-back.ts";
import { type Inspection, inspect } from "./inspect.ts";
import { lastToExplain, recordingTests, withCalls } from "./record-calls.ts";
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
  readonly trace?: TracePlan;
  readonly atMostSeconds?: number;
  /** In place of the seed of the means. */
  readonly seed?: number;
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
  readonly seed: number;
}

interface Case {
  readonly subject: Subject;
  readonly sources: Sources;
  readonly inspection: Inspection;
}

type Findings = readonly [log: RunLog, problems: readonly Problem[], diagnosis?: string];

/** A failure is worth only so long a wait for its calls. */
const RECORDING_SECONDS: number = 2;

function isOwn(file: string, { own }: Inspection): boolean {
  return own.some((each) => each.file === file);
}

export function answersFiles(subject: Subject, inspection: Inspection): RunOrder["isAnswers"] {
  return (file, importerIs) =>
    !subject.tests.includes(file) &&
    !subject.isFixture(file) &&
    (importerIs || isOwn(file, inspection));
}

/** Holds to the rules a helper that only the run brought to light. */
function lateRuleProblems(
  file: string,
  { subject, sources, inspection }: Case,
): readonly Problem[] {
  if (isOwn(file, inspection)) return [];
  const text = sources.read(file) ?? "";
  const tree = parseSource(file, text);
  return "kind" in tree ? [] : ruleProblems(subject, sources.display(file), text, tree);
}

export function problemsOf(
  { frames, refusal }: Run,
  log: RunLog,
  { subject, sources, inspection }: Case,
): readonly Problem[] {
  const problems = runProblems(log, {
    answerFile: sources.display(subject.answerFile),
    testFile: sources.display(subject.tests[0] ?? ""),
    testText: subject.tests.map((test) => sources.read(test)).join("\n"),
    outline: inspection.outline,
    mayLackReturn: inspection.mayLackReturn,
    frames,
  });
  return [...(refusal ? [refusal] : []), ...problems];
}

/** The mistakes were noted with the usual seed, so under another, a near match is run with that. */
async function knownDiagnosis(
  log: RunLog,
  { subject, inspection }: Case,
  { run, seed }: Means,
): Promise<string | undefined> {
  const signature = signatureOf(log);
  const near = subject.knownMistakes().filter(({ examples }) => examples === signature?.examples);
  const exact = near.find((each) => isSameFailure(each, signature));
  if (exact || near.length === 0 || seed === DEFAULT_SEED) return exact?.diagnosis;
  const isAnswers = answersFiles(subject, inspection);
  const usual = await run({ isAnswers, seed: DEFAULT_SEED, atMostSeconds: RECORDING_SECONDS });
  return near.find((each) => "log" in usual && isSameFailure(each, signatureOf(usual.log)))
    ?.diagnosis;
}

/** Runs the failed tests once more, to record their calls and to probe what looks like a slip. */
async function explained(
  log: RunLog,
  each: Case,
  means: Means,
): Promise<readonly [log: RunLog, diagnosis?: string]> {
  const { subject, sources, inspection } = each;
  const recordUpTo = lastToExplain(log);
  if (recordUpTo === undefined) return [log];
  const [answer] = inspection.own;
  const at = log.finished.findIndex(({ failure }) => failure);
  const { index = 0, failure } = log.finished[at] ?? {};
  // A diagnosis stands under the first problem, and so must be about that one.
  const isFirst = !log.interruption && log.broken.length === 0 && failure?.name !== "Todo";
  const isWanted = answer && failure && isFirst && !subject.untouched;
  const known = isWanted ? await knownDiagnosis(log, each, means) : undefined;
  const suspects = isWanted && !known ? suspectsIn(answer, log.titles[index] ?? "", failure) : [];
  const rewritten = new Map(recordingTests(subject, sources));
  if (answer && suspects.length > 0) rewritten.set(answer.file, withProbes(answer.text, suspects));
  const isAnswers = answersFiles(subject, inspection);
  const again = await means.run({
    isAnswers,
    recordUpTo,
    rewritten,
    atMostSeconds: RECORDING_SECONDS,
  });
  const fuller = "log" in again ? withCalls(log, again.log) : log;
  const seen = fuller.finished[at]?.failure;
  return [fuller, known ?? (isWanted && seen ? slipSeen(suspects, seen) : undefined)];
}

async function tested(each: Case, means: Means): Promise<Findings> {
  const first = await means.run({ isAnswers: answersFiles(each.subject, each.inspection) });
  if ("kind" in first) return [EMPTY_LOG, [first]];
  const [log, diagnosis] = await explained(first.log, each, means);
  const late = first.loaded.flatMap((file) => lateRuleProblems(file, each));
  return [first.log, [...problemsOf(first, log, each), ...late], diagnosis];
}

async function examine(subject: Subject, sources: Sources, means: Means): Promise<Findings> {
  const inspection = inspect(subject, sources);
  if ("kind" in inspection) return [EMPTY_LOG, [inspection]];
  const [[log, problems, ofTests], faults] = await Promise.all([
    tested({ subject, sources, inspection }, means),
    typeFaults(inspection.files, sources, means.checkTypes),
  ]);
  const context = { answerFile: sources.display(subject.answerFile), outline: inspection.outline };
  const all = [...problems, ...inspection.ruleProblems, ...typeProblems(faults, context)];
  const sorted = all.toSorted((a, b) => Number(isHeldBack(b)) - Number(isHeldBack(a)));
  const [[first], [answer]] = [sorted, inspection.own];
  if (!first || !answer || subject.untouched || !/^(test|type)$/.test(first.kind))
    return [log, sorted];
  return [
    log,
    sorted,
    (first.kind === "test" ? ofTests : undefined) ?? typeSlip(answer, context.answerFile, sorted),
  ];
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
  const [log, problems, diagnosis] = await examine(subject, sources, means);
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
    problems: problems
      .map(legible)
      .map((problem, at) => (at === 0 && diagnosis ? { ...problem, diagnosis } : problem)),
    signature: signatureOf(log),
    printed: log.printed,
    outputCut: log.outputCut,
  };
}
