import { statementAt } from "../../../verdict/places.ts";
import { lastToExplain, withCalls, withCallsRecorded } from "../../../verdict/record-calls.ts";
import { EMPTY_LOG, type RunLog, testResults } from "../../../verdict/run-log.ts";
import { runProblems } from "../../../verdict/run-problems.ts";
import { parseSource } from "../../../verdict/syntax.ts";
import { legible, type Problem, type Verdict } from "../../../verdict/verdict.ts";
import { quoted } from "../../code/figures.ts";
import { element } from "../dom.ts";
import type { Job } from "../test-worker/protocol.ts";
import { type Compiled, compile, type Edit } from "./compile.ts";
import { execute } from "./execute.ts";
import { outputView, problemView, verdictView } from "./views.ts";

interface Request extends Edit {
  readonly signal: AbortSignal;
}

export interface Checked {
  readonly passed: boolean;
  readonly nodes: readonly Node[];
}

export async function checkAnswer(request: Request, id: string, tests: string): Promise<Checked> {
  const { file, signal } = request;
  const conclude = (log: RunLog, problems: readonly Problem[]): Checked => {
    const status = problems.length === 0 ? "passed" : "failed";
    const verdict: Verdict = {
      ...log,
      id,
      number: "",
      chapter: "",
      file,
      status,
      problems: problems.map(legible),
      tests: testResults(log),
    };
    return { passed: status === "passed", nodes: verdictView(verdict) };
  };
  const compiled = compile(request, tests, `npm run check -- ${id}`);
  if ("kind" in compiled) return conclude(EMPTY_LOG, [compiled]);
  const job = { kind: "tests", entry: tests, answer: file, modules: compiled.modules } as const;
  const log = await execute(job, signal);
  const testText = request.files[tests]?.text ?? "";
  const context = { ...compiled, answerFile: file, testFile: tests, testText };
  return conclude(log, runProblems(await explained(log, job, request), context));
}

/** Runs the failed tests once more, to record the calls that they make. */
async function explained(log: RunLog, job: Job, request: Request): Promise<RunLog> {
  const [recordUpTo, tests] = [lastToExplain(log), request.files[job.entry]];
  if (recordUpTo === undefined || !tests || request.signal.aborted) return log;
  const tree = parseSource(job.entry, tests.text);
  if ("kind" in tree) return log;
  const rewritten = { ...tests, text: withCallsRecorded(tests.text, tree) };
  const files = { ...request.files, [job.entry]: rewritten };
  const compiled = compile({ ...request, files }, job.entry, "");
  if ("kind" in compiled) return log;
  const again = { ...job, modules: compiled.modules, recordUpTo };
  return withCalls(log, await execute(again, request.signal));
}

/** An example has no tests and is not an answer, so the checker's sentences are adapted to it. */
function exampleProblem(log: RunLog, { frames }: Compiled, file: string): Problem | undefined {
  const [failure] = log.broken;
  if (failure) {
    const [frame] = frames(failure.stack);
    const code = frame ? [["code", statementAt(frame.lines, frame.line)] as const] : [];
    const message = "The example stopped with an error.";
    return {
      ...failure,
      kind: "crash",
      message,
      file: frame?.file ?? file,
      details: [...failure.details, ...code],
    };
  }
  const [stop] = log.interruption
    ? runProblems(log, {
        answerFile: file,
        testFile: file,
        testText: "",
        outline: new Map(),
        frames,
      })
    : [];
  return stop && { ...stop, message: stop.message.replace(" while the answer was loading", "") };
}

export async function runExample(
  request: Request,
  show: (nodes: readonly Node[]) => void,
): Promise<void> {
  const { file, signal } = request;
  const compiled = compile(request, file, `npx tsx ${quoted(file)}`);
  // The lines of the whole file are not the lines of the block, so only the code is shown.
  if ("kind" in compiled)
    return show([problemView({ ...compiled, line: undefined, column: undefined })]);
  const job = { kind: "example", entry: file, modules: compiled.modules } as const;
  const log = await execute(job, signal, (soFar) => show(outputView(soFar)));
  if (signal.aborted) return;
  const problem = exampleProblem(log, compiled, file);
  const nodes = [...outputView(log), ...(problem ? [problemView(problem)] : [])];
  show(
    nodes.length > 0 ? nodes : [element("p", { class: "quiet" }, "It ran, and printed nothing.")],
  );
}
