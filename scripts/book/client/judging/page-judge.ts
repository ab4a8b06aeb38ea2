import { DEFAULT_SEED } from "../../../limits.ts";
import { type Trace, traceAnswer } from "../../../trace/trace.ts";
import type { KnownMistake } from "../../../verdict/diagnosis/known.ts";
import { judge, type Means } from "../../../verdict/judge.ts";
import { isSameCode } from "../../../verdict/same-code.ts";
import type { Rules, Sources, Subject } from "../../../verdict/subject.ts";
import type { Verdict } from "../../../verdict/verdict.ts";
import type { SourceFiles } from "../../data.ts";
import { compile } from "./compile.ts";
import { execute } from "./execute.ts";
import { sourcesOf } from "./page-files.ts";
import type { Ask } from "./types.ts";

/** An exercise as its page describes it. Among the files, the answer is still the starter. */
export interface Brief extends Rules {
  readonly id: string;
  readonly file: string;
  readonly tests: string;
  readonly files: SourceFiles;
  readonly mistakes: readonly KnownMistake[];
  readonly examples: readonly string[];
}

function subjectOf(
  { id, file, tests, files, rules, forbid, mistakes }: Brief,
  code: string,
): Subject {
  return {
    ...{ id, number: "", chapter: "", answerFile: file, tests: [tests], rules, forbid },
    isFixture: (name) => name.startsWith(file.replace(/[^/]*$/, "fixtures/")),
    untouched: isSameCode(code, files[file] ?? ""),
    knownMistakes: () => mistakes,
  };
}

function inWorkers(
  sources: Sources,
  entry: string,
  command: string,
  signal: AbortSignal,
): Means["run"] {
  return async (order) => {
    const compiled = compile(sources, { ...order, entry, command });
    if ("kind" in compiled) return compiled;
    const [{ modules, frames }, { recordUpTo, trace, atMostSeconds }] = [compiled, order];
    const job = { kind: "tests", entry, modules, recordUpTo, trace } as const;
    return { log: await execute(job, signal, { seconds: atMostSeconds }), frames, loaded: [] };
  };
}

/** The terminal's judge, with workers for processes. */
export function checkAnswer(
  brief: Brief,
  code: string,
  ask: Ask,
  signal: AbortSignal,
): Promise<Verdict> {
  const { id, file, tests } = brief;
  const files = { ...brief.files, [file]: code };
  const sources = sourcesOf(files, [tests]);
  return judge(subjectOf(brief, code), sources, {
    seed: DEFAULT_SEED,
    run: inWorkers(sources, tests, `npm run check -- ${id}`, signal),
    checkTypes(unit) {
      const project = { files: { ...files, ...Object.fromEntries(unit) }, roots: [tests, file] };
      return ask(
        "complaints",
        project,
        [...unit.keys()].filter((name) => /\.m?ts$/.test(name)),
      );
    },
  });
}

export function traceInPage(
  brief: Brief,
  code: string,
  call: string | undefined,
  signal: AbortSignal,
): Promise<Trace> {
  const { id, file, tests, examples } = brief;
  const sources = sourcesOf({ ...brief.files, [file]: code }, [tests]);
  const run = inWorkers(sources, tests, `npm run trace -- ${id}`, signal);
  return traceAnswer(subjectOf(brief, code), sources, run, {
    call,
    examples,
  });
}
