import { statementAt } from "../../../verdict/places.ts";
import type { RunLog } from "../../../verdict/run-log.ts";
import { runProblems } from "../../../verdict/run-problems.ts";
import type { Problem } from "../../../verdict/verdict.ts";
import { quoted } from "../../code/figures.ts";
import type { SourceFiles } from "../../data.ts";
import { element } from "../dom.ts";
import { type Compiled, compile } from "./compile.ts";
import { execute } from "./execute.ts";
import { sourcesOf } from "./page-files.ts";
import { outputView, problemView } from "./views.ts";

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
  files: SourceFiles,
  file: string,
  signal: AbortSignal,
  show: (nodes: readonly Node[]) => void,
): Promise<void> {
  const command = `npx tsx ${quoted(file)}`;
  const compiled = compile(sourcesOf(files), { entry: file, command, isAnswers: () => true });
  // The lines of the whole file are not the lines of the block, so only the code is shown.
  if ("kind" in compiled)
    return show([problemView({ ...compiled, line: undefined, column: undefined })]);
  const job = { kind: "example", entry: file, modules: compiled.modules } as const;
  const log = await execute(job, signal, { onPrint: (soFar) => show(outputView(soFar)) });
  if (signal.aborted) return;
  const problem = exampleProblem(log, compiled, file);
  const nodes = [...outputView(log), ...(problem ? [problemView(problem)] : [])];
  show(
    nodes.length > 0 ? nodes : [element("p", { class: "quiet" }, "It ran, and printed nothing.")],
  );
}
