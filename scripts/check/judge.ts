import type { Attempt } from "./attempt.ts";
import { createCompiler } from "./compile.ts";
import type { Inputs } from "./inputs.ts";
import { inspect } from "./inspect.ts";
import { createPool, type Pool } from "./pool.ts";
import { type Case, runAttempt } from "./run-attempt.ts";
import { EMPTY_LOG, type RunLog, testResults } from "./run-log.ts";
import { openSources } from "./sources.ts";
import { createTypeChecker, type TypeOutcome, type Unit } from "./type-checker.ts";
import { typeFaults } from "./type-faults.ts";
import { typeProblems } from "./type-problems.ts";
import { legible, type Problem, type Verdict } from "./verdict.ts";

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

  async function run(
    each: Case,
    types: Promise<TypeOutcome>,
    { pool = ownPool, signal }: JudgeOptions,
  ): Promise<Judgement> {
    const { attempt, sources, inspection } = each;
    const checkAgain = async (unit: Unit): Promise<TypeOutcome> =>
      typeChecker.check([unit], timeoutSeconds)[0] ?? [];
    const [ran, faults] = await Promise.all([
      runAttempt(each, { pool, compile, seed, timeoutSeconds, signal }),
      types.then((outcome) => typeFaults(outcome, inspection.files, sources, checkAgain)),
    ]);
    const answerFile = sources.display(attempt.exercise.answerFile);
    return conclude(each, ran.log, [
      ...ran.problems,
      ...inspection.ruleProblems,
      ...typeProblems(faults, { answerFile, outline: inspection.outline }),
    ]);
  }

  async function judge(
    attempts: readonly Attempt[],
    options: JudgeOptions = {},
  ): Promise<readonly Judgement[]> {
    const cases = attempts.map((attempt): Case => {
      const sources = openSources(root, attempt);
      return { attempt, sources, inspection: inspect(attempt, sources) };
    });
    const types = typeChecker.check(
      cases.map(({ inspection }) => inspection.files),
      timeoutSeconds,
    );
    let done = 0;
    return Promise.all(
      cases.map(async (each, index) => {
        const { blocker } = each.inspection;
        const outcome = types[index] ?? Promise.resolve([]);
        const judgement = blocker
          ? conclude(each, EMPTY_LOG, [blocker])
          : await run(each, outcome, options);
        options.onProgress?.(++done, cases.length);
        return judgement;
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
