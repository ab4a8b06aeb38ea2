import { pathToFileURL } from "node:url";
import { type ImportReply, importKey, type RunRequest } from "../../harness/protocol.ts";
import { fileProblem } from "../../verdict/inspect.ts";
import type { Run, RunOrder } from "../../verdict/judge.ts";
import { hasStacks, type RunLog } from "../../verdict/run-log.ts";
import type { Sources } from "../../verdict/subject.ts";
import type { Compile } from "./compile.ts";
import { createModuleServer, type ModuleServer } from "./module-server.ts";
import type { Pool } from "./pool.ts";

export interface RunSettings {
  readonly pool: Pool;
  readonly compile: Compile;
  readonly seed: number;
  readonly timeoutSeconds: number;
  readonly signal?: AbortSignal;
}

/** A test file, and the answer as tests usually import it. */
async function firstImports(test: string, { fetch }: ModuleServer): Promise<RunRequest["replies"]> {
  const reply = async (specifier: string): Promise<readonly [string, ImportReply]> => [
    importKey(specifier, test),
    await fetch(specifier, test),
  ];
  return Object.fromEntries(await Promise.all([test, "./exercise.ts"].map(reply)));
}

/** Reading stacks costs a compilation, which a run that only explains another can do without. */
function isReported({ recordUpTo, seed, trace }: RunOrder, { broken }: RunLog): boolean {
  return trace ? broken.length > 0 : recordUpTo === undefined && seed === undefined;
}

/** Runs test files in one of the pool's processes, and serves it the modules that they import. */
export async function runAttempt(
  testFiles: readonly string[],
  sources: Sources,
  order: RunOrder,
  { pool, compile, seed, timeoutSeconds, signal }: RunSettings,
): Promise<Run> {
  const tests = testFiles.map((test) => pathToFileURL(test).href);
  const server = createModuleServer(sources, compile, order);
  const replies = await firstImports(tests[0] ?? "", server);
  const log = await pool.run({
    plan: {
      tests,
      seed: order.seed ?? seed,
      replies,
      recordUpTo: order.recordUpTo,
      trace: order.trace,
    },
    timeoutSeconds: Math.min(timeoutSeconds, order.atMostSeconds ?? Infinity),
    fetchModule: server.fetch,
    signal,
  });
  const refusal = server.refusal();
  return {
    log,
    frames: hasStacks(log) && isReported(order, log) ? await server.readStacks() : () => [],
    loaded: server.answersScripts(),
    refusal: refusal && fileProblem(refusal, sources),
  };
}
