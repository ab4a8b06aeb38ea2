import { setImmediate } from "node:timers/promises";
import { collectLessInCompilers, optimiseLater } from "../system/tuning.ts";
import { type Trace, type TraceOrder, traceAnswer } from "../trace/trace.ts";
import { judge as judgeOne, type Means } from "../verdict/judge.ts";
import type { Verdict } from "../verdict/verdict.ts";
import type { Attempt } from "./attempt.ts";
import { openSources, subjectOf } from "./attempt-files.ts";
import type { Inputs } from "./cache/fingerprints.ts";
import { createCompiler } from "./run/compile.ts";
import { createPool, type Pool } from "./run/pool.ts";
import { runAttempt } from "./run/run-attempt.ts";
import { createTypeChecker } from "./types/programs.ts";

export interface JudgeSettings {
  readonly root: string;
  readonly seed: number;
  readonly timeoutSeconds: number;
}

export interface JudgeOptions {
  /** Drops the runs, and rejects. */
  readonly signal?: AbortSignal;
  /** Runs the answers in these processes instead of the judge's own. */
  readonly pool?: Pool;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Judgement {
  readonly verdict: Verdict;
  readonly inputs: Inputs;
}

/** The judge, with processes and a compiler, behind `check`, `watch`, `verify` and `grade`. Close it. */
export interface Judge {
  readonly judge: (
    attempts: readonly Attempt[],
    options?: JudgeOptions,
  ) => Promise<readonly Judgement[]>;
  readonly trace: (attempt: Attempt, order: TraceOrder) => Promise<Trace>;
  readonly close: () => void;
}

export function createJudge(
  { root, seed, timeoutSeconds }: JudgeSettings,
  ownPool: Pool = createPool(root),
): Judge {
  optimiseLater();
  collectLessInCompilers();
  const typeChecker = createTypeChecker(root);
  const compile = createCompiler();

  async function judge(
    attempts: readonly Attempt[],
    { pool = ownPool, signal, onProgress }: JudgeOptions = {},
  ): Promise<readonly Judgement[]> {
    const settings = { pool, compile, seed, timeoutSeconds, signal };
    const batch = typeChecker.openBatch(timeoutSeconds);
    const judgements: Promise<Judgement>[] = [];
    let done = 0;
    for (const attempt of attempts) {
      const sources = openSources(root, attempt);
      const judged = judgeOne(subjectOf(attempt, sources), sources, {
        run: (order) => runAttempt(attempt.tests, sources, order, settings),
        checkTypes: batch.check,
        seed,
      }).then((verdict) => {
        onProgress?.(++done, attempts.length);
        return { verdict, inputs: sources.inputs() };
      });
      // It is awaited below, unless a later attempt's exercise turns out to be broken.
      judged.catch(() => {});
      judgements.push(judged);
      // The first tests then run while the other answers are being read.
      if (attempts.length > 1) await setImmediate();
    }
    batch.start();
    return Promise.all(judgements);
  }

  async function trace(attempt: Attempt, order: TraceOrder): Promise<Trace> {
    const settings = { pool: ownPool, compile, seed, timeoutSeconds };
    const sources = openSources(root, attempt);
    const run: Means["run"] = (each) => runAttempt(attempt.tests, sources, each, settings);
    return traceAnswer(subjectOf(attempt, sources), sources, run, order);
  }

  return {
    judge,
    trace,
    close() {
      ownPool.close();
      typeChecker.close();
    },
  };
}
