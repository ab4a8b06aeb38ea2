import { pathToFileURL } from "node:url";
import { fixturesFolder } from "../../course/course.ts";
import { type ImportReply, importKey, type RunRequest } from "../../harness/protocol.ts";
import { isWithin } from "../../system/paths.ts";
import { lastToExplain, withCalls, withCallsRecorded } from "../../verdict/record-calls.ts";
import type { RunLog } from "../../verdict/run-log.ts";
import { runProblems } from "../../verdict/run-problems.ts";
import { parseSource } from "../../verdict/syntax.ts";
import type { Problem } from "../../verdict/verdict.ts";
import type { Attempt } from "../attempt.ts";
import type { Sources } from "../attempt-files.ts";
import type { Inspection } from "../inspect.ts";
import type { Compile } from "./compile.ts";
import { createModuleServer, type ModuleServer, type Sides } from "./module-server.ts";
import type { Pool } from "./pool.ts";

export interface Case {
  readonly attempt: Attempt;
  readonly sources: Sources;
  readonly inspection: Inspection;
}

export interface Means {
  readonly pool: Pool;
  readonly compile: Compile;
  readonly seed: number;
  readonly timeoutSeconds: number;
  readonly signal?: AbortSignal;
}

export interface Ran {
  readonly log: RunLog;
  readonly problems: readonly Problem[];
}

/** A failure is worth only so long a wait for its calls. */
const RECORDING_SECONDS: number = 2;

function sidesOf({ attempt, inspection }: Case): Sides {
  const isInstructors = (file: string): boolean =>
    attempt.tests.includes(file) || isWithin(fixturesFolder(attempt.exercise), file);
  return {
    isAnswers: (file, importerIs) =>
      !isInstructors(file) && (importerIs || inspection.ownFiles.has(file)),
  };
}

function recordingTests({ attempt, sources }: Case): ReadonlyMap<string, string> {
  return new Map(
    attempt.tests.flatMap((file) => {
      const text = sources.read(file) ?? "";
      const tree = parseSource(file, text);
      return "kind" in tree ? [] : [[file, withCallsRecorded(text, tree)]];
    }),
  );
}

function problemsOf(each: Case, log: RunLog, server: ModuleServer): readonly Problem[] {
  const { attempt, sources, inspection } = each;
  const refusal = server.refusal();
  return [
    ...(refusal
      ? [{ kind: "file", message: refusal.reason, file: sources.display(refusal.file) } as const]
      : []),
    ...runProblems(log, {
      answerFile: sources.display(attempt.exercise.answerFile),
      testFile: sources.display(attempt.exercise.testFile),
      testText: attempt.tests.map(sources.read).join("\n"),
      outline: inspection.outline,
      frames: server.frames,
    }),
    ...[...server.answersScripts()]
      .filter(([file]) => !inspection.ownFiles.has(file))
      .flatMap(([file, text]) => inspection.rulesOn(sources.display(file), text)),
  ];
}

/** A test file, and the answer as tests usually import it. */
async function firstImports(test: string, { fetch }: ModuleServer): Promise<RunRequest["replies"]> {
  const replies: Record<string, ImportReply> = {};
  for (const specifier of [test, "./exercise.ts"])
    replies[importKey(specifier, test)] = await fetch(specifier, test);
  return replies;
}

/** Runs an attempt's tests, and those that fail once more, to record the calls that they make. */
export async function runAttempt(
  each: Case,
  { pool, compile, seed, timeoutSeconds, signal }: Means,
): Promise<Ran> {
  const { attempt, sources, inspection } = each;
  for (const [file] of inspection.files) compile(file, sources.read(file) ?? "");
  const tests = attempt.tests.map((test) => pathToFileURL(test).href);
  const run = async (server: ModuleServer, seconds: number, recordUpTo?: number): Promise<RunLog> =>
    pool.run({
      plan: { tests, seed, recordUpTo, replies: await firstImports(tests[0] ?? "", server) },
      timeoutSeconds: seconds,
      fetchModule: server.fetch,
      signal,
    });

  const server = createModuleServer(sources, compile, sidesOf(each));
  const log = await run(server, timeoutSeconds);
  const last = lastToExplain(log);
  if (last === undefined) return { log, problems: problemsOf(each, log, server) };
  const sides = { ...sidesOf(each), rewritten: recordingTests(each) };
  const seconds = Math.min(timeoutSeconds, RECORDING_SECONDS);
  const recorded = await run(createModuleServer(sources, compile, sides), seconds, last);
  return { log, problems: problemsOf(each, withCalls(log, recorded), server) };
}
