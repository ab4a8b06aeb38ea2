import { setImmediate } from "node:timers/promises";
import { EMPTY_LOG, type RunLog, testResults } from "../verdict/run-log.ts";
import { typeProblems } from "../verdict/type-problems.ts";
import { legible, type Problem, type Verdict } from "../verdict/verdict.ts";
import type { Attempt } from "./attempt.ts";
import { openSources } from "./attempt-files.ts";
import type { Inputs } from "./cache/fingerprints.ts";
import { inspect } from "./inspect.ts";
import { createCompiler } from "./run/compile.ts";
import { createPool, type Pool } from "./run/pool.ts";
import { type Case, type Ran, runAttempt } from "./run/run-attempt.ts";
import { createTypeChecker, type TypeOutcome, type Unit } from "./types/programs.ts";
import { typeFaults } from "./types/type-faults.ts";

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

/** The one judge behind `check`, `watch`, `verify` and `grade`. It holds processes until closed. */
export interface Judge {
  readonly judge: (
    attempts: readonly Attempt[],
    options?: JudgeOptions,
  ) => Promise<readonly Judgement[]>;
  readonly close: () => void;
}

export function createJudge(
  { root, seed, timeoutSeconds }: JudgeSettings,
  ownPool: Pool = createPool(root),
): Judge {
  const typeChecker = createTypeChecker(root);
  const compile = createCompiler();

  async function judge(
    attempts: readonly Attempt[],
    { pool = ownPool, signal, onProgress }: JudgeOptions = {},
  ): Promise<readonly Judgement[]> {
    const started: { each: Case; ran?: Promise<Ran> }[] = [];
    for (const attempt of attempts) {
      const sources = openSources(root, attempt);
      const each = { attempt, sources, inspection: inspect(attempt, sources) };
      const means = { pool, compile, seed, timeoutSeconds, signal };
      const ran = each.inspection.blocker ? undefined : runAttempt(each, means);
      // It is awaited below, unless a later attempt is at fault first.
      ran?.catch(() => {});
      started.push({ each, ran });
      // The first tests then run while the other answers are being read.
      if (attempts.length > 1) await setImmediate();
    }
    const checkTypes = (units: readonly Unit[]): readonly Promise<TypeOutcome>[] =>
      typeChecker.check(units, timeoutSeconds);
    const types = checkTypes(started.map(({ each }) => each.inspection.files));
    let done = 0;
    return Promise.all(
      started.map(async ({ each, ran }, index) => {
        const { attempt, sources, inspection } = each;
        const [{ log, problems } = { log: EMPTY_LOG, problems: [] }, faults] = await Promise.all([
          ran,
          types[index]?.then((outcome) =>
            typeFaults(
              outcome,
              inspection.files,
              sources,
              async (unit) => checkTypes([unit])[0] ?? [],
            ),
          ),
        ]);
        const answerFile = sources.display(attempt.exercise.answerFile);
        onProgress?.(++done, started.length);
        return conclude(each, log, [
          ...(inspection.blocker ? [inspection.blocker] : problems),
          ...inspection.ruleProblems,
          ...typeProblems(faults ?? [], { answerFile, outline: inspection.outline }),
        ]);
      }),
    );
  }

  return {
    judge,
    close() {
      ownPool.close();
      typeChecker.close();
    },
  };
}

function conclude(
  { attempt, sources, inspection }: Case,
  log: RunLog,
  problems: readonly Problem[],
): Judgement {
  const { id, number, chapter, answerFile } = attempt.exercise;
  const unsolved = inspection.untouched ? "todo" : "failed";
  const verdict: Verdict = {
    id,
    number,
    chapter,
    status: problems.length === 0 ? "passed" : unsolved,
    file: sources.display(answerFile),
    tests: testResults(log),
    problems: problems.map(legible),
    printed: log.printed,
    outputCut: log.outputCut,
  };
  return { verdict, inputs: sources.inputs() };
}
