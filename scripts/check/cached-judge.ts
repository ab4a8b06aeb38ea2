import { DEFAULT_SEED, DEFAULT_TIMEOUT_SECONDS } from "../limits.ts";
import type { Verdict } from "../verdict/verdict.ts";
import type { Attempt } from "./attempt.ts";
import type { Inputs } from "./cache/fingerprints.ts";
import { openCache } from "./cache/store.ts";
import type { Judge, Judgement, JudgeOptions, JudgeSettings } from "./node-judge.ts";
import type { Pool } from "./run/pool.ts";

export interface CheckOptions extends JudgeOptions {
  /** Judges again even what has not changed. */
  readonly fresh?: boolean;
}

/** The judge behind a cache. Nothing heavy is loaded or started until an answer needs it. */
export interface Checker {
  readonly check: (
    attempts: readonly Attempt[],
    options?: CheckOptions,
  ) => Promise<readonly Verdict[]>;
  /** The files that the latest verdict on an attempt was read from, each with its hash then. */
  readonly filesBehind: (attempt: Attempt) => Inputs["files"];
  /** Gets this many processes ready, so that the next check need not wait for one. */
  readonly warm: (processes: number) => Promise<Judge>;
  readonly save: () => void;
  readonly close: () => Promise<void>;
}

export function settingsFor(
  root: string,
  timeoutSeconds: number = DEFAULT_TIMEOUT_SECONDS,
): JudgeSettings {
  return { root, seed: DEFAULT_SEED, timeoutSeconds };
}

function createChecker(settings: JudgeSettings): Checker {
  const cache = openCache(settings);
  let pool: Promise<Pool> | undefined;
  let judge: Promise<Judge> | undefined;

  async function warm(processes: number): Promise<Judge> {
    // The processes start while the compilers load.
    pool ??= import("./run/pool.ts").then(({ createPool }) => createPool(settings.root));
    const started = await pool;
    started.warm(processes);
    judge ??= import("./node-judge.ts").then(({ createJudge }) => createJudge(settings, started));
    return judge;
  }

  async function judgeAfresh(
    attempts: readonly Attempt[],
    options: JudgeOptions,
  ): Promise<readonly Judgement[]> {
    const judge = await warm(attempts.length);
    const judgements = await judge.judge(attempts, options);
    if (!judgements.some(({ verdict }) => verdict.status === "passed")) return judgements;
    const { withGradingWarnings } = await import("./sandbox/warnings.ts");
    const sandbox = { root: settings.root, judge, signal: options.signal };
    return withGradingWarnings(attempts, judgements, sandbox);
  }

  async function check(
    attempts: readonly Attempt[],
    options: CheckOptions = {},
  ): Promise<readonly Verdict[]> {
    const verdicts = new Map(
      attempts.map((attempt) => [attempt, options.fresh ? undefined : cache.get(attempt)]),
    );
    const stale = attempts.filter((attempt) => verdicts.get(attempt) === undefined);
    const judgements = stale.length === 0 ? [] : await judgeAfresh(stale, options);
    stale.forEach((attempt, index) => {
      const judgement = judgements[index];
      if (judgement) cache.set(attempt, judgement);
      verdicts.set(attempt, judgement?.verdict);
    });
    return attempts.flatMap((attempt) => verdicts.get(attempt) ?? []);
  }

  return {
    check,
    filesBehind: cache.filesBehind,
    warm,
    save: cache.save,
    async close() {
      cache.save();
      // Apart from the judge, which may have failed to load while the processes were starting.
      (await pool)?.close();
      (await judge)?.close();
    },
  };
}

export async function withChecker<T>(
  settings: JudgeSettings,
  use: (checker: Checker) => Promise<T>,
): Promise<T> {
  const checker = createChecker(settings);
  try {
    return await use(checker);
  } finally {
    await checker.close();
  }
}
