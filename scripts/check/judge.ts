import { pathToFileURL } from "node:url";
import type { Attempt } from "./attempt.ts";
import { createCompiler } from "./compile.ts";
import type { Inputs } from "./inputs.ts";
import { type Inspection, inspect } from "./inspect.ts";
import { createModuleServer } from "./module-server.ts";
import { createPool, type Pool } from "./pool.ts";
import { EMPTY_LOG, type RunLog, testResults } from "./run-log.ts";
import { runProblems } from "./run-problems.ts";
import { openSources, type Sources } from "./sources.ts";
import { createTypeChecker, type TypeOutcome } from "./type-checker.ts";
import { typeProblems } from "./type-problems.ts";
import type { Problem, Verdict } from "./verdict.ts";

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

interface Case {
  readonly attempt: Attempt;
  readonly sources: Sources;
  readonly inspection: Inspection;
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
    for (const [file] of inspection.files) compile(file, sources.read(file) ?? "");
    const server = createModuleServer(sources, compile);
    const request = {
      type: "run",
      seed,
      tests: attempt.tests.map((test) => pathToFileURL(test).href),
    } as const;
    const [log, outcome] = await Promise.all([
      pool.run({ request, timeoutSeconds, fetchModule: server.fetch, signal }),
      types,
    ]);
    const refusal = server.refusal();
    const answerFile = attempt.exercise.answerFile;
    return conclude(each, log, [
      ...(refusal
        ? [{ kind: "file", message: refusal.reason, file: sources.display(refusal.file) } as const]
        : []),
      ...runProblems(log, {
        answerFile: sources.display(answerFile),
        exportLines: inspection.exportLines,
        frames: server.frames,
      }),
      ...inspection.ruleProblems,
      ...typeProblems(outcome, answerFile, sources),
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
    problems,
    printed: log.printed,
    outputCut: log.outputCut,
  };
  return { verdict, inputs: sources.inputs() };
}
