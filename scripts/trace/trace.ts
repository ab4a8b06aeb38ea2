import type { Recording, TracePlan } from "../harness/protocol.ts";
import { DEFAULT_SEED, TRACE_LIMITS } from "../limits.ts";
import { UserError } from "../system/errors.ts";
import { type Inspection, inspect } from "../verdict/inspect.ts";
import { answersFiles, type Means, problemsOf, type Run } from "../verdict/judge.ts";
import { recordingTests } from "../verdict/record-calls.ts";
import type { RunLog } from "../verdict/run-log.ts";
import type { Sources, Subject } from "../verdict/subject.ts";
import type { Problem } from "../verdict/verdict.ts";
import { type Call, exportedValues, firstCall, testMaking, typedCall } from "./call.ts";
import { instrumented } from "./instrument.ts";

export interface Trace extends Recording {
  /** Why this call was chosen, unless it was typed. */
  readonly reason?: string;
  /** Why the answer could not be run, or its run not be seen. */
  readonly problem?: Problem;
  readonly printed: string;
}

export interface TraceOrder {
  readonly call?: string;
  /** The task's examples, as code. */
  readonly examples: readonly string[];
}

interface Case {
  readonly subject: Subject;
  readonly sources: Sources;
  readonly inspection: Inspection;
  readonly run: Means["run"];
}

const NOTHING: Trace = { call: "", result: "unfinished", steps: [], cut: false, printed: "" };
const NO_CALL: string =
  "No example or test calls a function of this answer, so there is nothing to trace.";

export function instrumentedAnswer(
  { answerFile }: Subject,
  { display }: Sources,
  { own }: Inspection,
): ReadonlyMap<string, string> {
  return new Map(
    own.map(({ file, text, tree }) => [
      file,
      instrumented(text, tree, file === answerFile ? undefined : display(file)),
    ]),
  );
}

function traceOf(run: Run | Problem, each: Case, reason?: string): Trace {
  if ("kind" in run) return { ...NOTHING, problem: run };
  const { recording, printed, broken, interruption } = run.log;
  const isLost = !recording && interruption !== undefined;
  const isSeen = recording && (recording.stopped || (broken.length === 0 && !interruption));
  return {
    ...NOTHING,
    ...recording,
    ...(isLost && { cut: true }),
    reason,
    problem: isSeen ? undefined : problemsOf(run, run.log, each)[0],
    printed: printed.map(({ text }) => text).join(""),
  };
}

function runTraced(
  each: Case,
  trace: TracePlan,
  tests: ReadonlyMap<string, string>,
): Promise<Run | Problem> {
  const { subject, sources, inspection, run } = each;
  const rewritten = new Map([...instrumentedAnswer(subject, sources, inspection), ...tests]);
  return run({ isAnswers: answersFiles(subject, inspection), rewritten, trace });
}

function runCall(each: Case, call: Call): Promise<Run | Problem> {
  const test = testMaking(call, each.inspection.outline);
  return runTraced(each, { test: 0 }, new Map([[each.subject.tests[0] ?? "", test]]));
}

/** The name that a call used and nothing defines, which is no fault of the answer's. */
function unknownName({ result, steps }: Trace): string | undefined {
  const name = /^threw ReferenceError\("(?:Can't find variable: )?([^\s"]+)/.exec(result)?.[1];
  return steps.some((step) => step.result.startsWith("ReferenceError")) ? undefined : name;
}

/** An example may speak of a value or a module that only the reader imagines. */
function isImagined(trace: Trace): boolean {
  return (
    unknownName(trace) !== undefined ||
    [trace, ...trace.steps].some(({ result }) => /Cannot find (module|package)/.test(result))
  );
}

async function traceTyped(each: Case, typed: string): Promise<Trace> {
  const call = typedCall(typed);
  const trace = traceOf(await runCall(each, call), each);
  const name = unknownName(trace);
  if (name === undefined) return { ...trace, call: call.expression };
  const exports = exportedValues(each.inspection.outline).join(", ") || "nothing";
  throw new UserError(
    `The call uses ${name}, which is not defined. The answer exports ${exports}.\n` +
      "If your shell took the quotes off a string, put the other kind of quotes around the call.",
  );
}

function failedTest({ finished, titles, running, interruption }: RunLog): number | undefined {
  if (interruption && running !== undefined) return titles.indexOf(running, finished.length);
  return finished.find(({ failure }) => failure)?.index;
}

/** The call that fails, or else the task's example, or else the first call that a test makes. */
async function traceChosen(each: Case, examples: TraceOrder["examples"]): Promise<Trace> {
  const { subject, sources, inspection, run } = each;
  const isAnswers = answersFiles(subject, inspection);
  const plain = await run({ isAnswers, seed: DEFAULT_SEED, atMostSeconds: TRACE_LIMITS.seconds });
  if ("kind" in plain) return traceOf(plain, each);
  const tests = (): ReadonlyMap<string, string> => recordingTests(subject, sources);
  const test = failedTest(plain.log);
  if (test !== undefined) {
    const reason = `The call that fails in "${plain.log.titles[test]}"`;
    const trace = traceOf(await runTraced(each, { test }, tests()), each, reason);
    if (trace.steps.length > 0 || trace.cut) return trace;
  }
  for (const call of examples.flatMap(firstCall)) {
    const trace = traceOf(await runCall(each, call), each, "The task's example");
    if (trace.steps.length > 0 && !isImagined(trace)) return trace;
  }
  const first = await runTraced(each, { untilPass: true }, tests());
  const trace = traceOf(first, each, "A call from the tests");
  const problem: Problem = {
    kind: "file",
    message: NO_CALL,
    file: sources.display(subject.answerFile),
  };
  return trace.steps.length > 0
    ? trace
    : { ...trace, reason: undefined, problem: trace.problem ?? problem };
}

/** Runs an answer on one call, in a terminal or a page. Throws if a typed call is not one. */
export async function traceAnswer(
  subject: Subject,
  sources: Sources,
  run: Means["run"],
  { call, examples }: TraceOrder,
): Promise<Trace> {
  const inspection = inspect(subject, sources);
  if ("kind" in inspection) return { ...NOTHING, call: call ?? "", problem: inspection };
  const each = { subject, sources, inspection, run };
  return call === undefined ? traceChosen(each, examples) : traceTyped(each, call);
}
