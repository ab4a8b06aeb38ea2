import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fixturesFolder } from "../../course/course.ts";
import { isFolder } from "../../system/files.ts";
import { type Problem, problemText, type Verdict } from "../../verdict/verdict.ts";
import type { Attempt } from "../attempt.ts";
import type { Judge } from "../node-judge.ts";
import { createPool, MAX_PROCESSES } from "../run/pool.ts";
import type { Attempts } from "./attempts.ts";

export interface Sandbox {
  readonly root: string;
  readonly judge: Judge;
  readonly processes?: number;
  readonly signal?: AbortSignal;
}

export interface Verdicts {
  readonly visible: Verdict;
  readonly hidden?: Verdict;
}

const DENIED: RegExp = /ERR_ACCESS_DENIED|API has been restricted|node:sqlite/;
const DENIED_ADVICE: string =
  "Grading runs in a sandbox. It can read fixtures/, and write in the working folder and os.tmpdir(). It can open no other file and no database, and start no process. From Node 25 it has no network.";

function withCause(problem: Problem): Problem {
  return DENIED.test(problemText(problem)) ? { ...problem, advice: DENIED_ADVICE } : problem;
}

/** In processes and a scratch folder that nothing has used before, and nothing will again. */
async function confined(
  attempts: readonly Attempt[],
  { root, judge, signal, processes = MAX_PROCESSES }: Sandbox,
): Promise<readonly Verdict[]> {
  if (attempts.length === 0) return [];
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "foldlings-scratch-")));
  const readable = attempts.map(({ exercise }) => fixturesFolder(exercise)).filter(isFolder);
  const pool = createPool(root, { readable, scratch }, processes);
  try {
    pool.warm(attempts.length);
    const judgements = await judge.judge(attempts, { pool, signal });
    return judgements.map(({ verdict }) => ({
      ...verdict,
      problems: verdict.problems.map(withCause),
    }));
  } finally {
    pool.close();
    // Whatever a student left there must not stop the rest of the class.
    await fs.promises.rm(scratch, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
  }
}

function hasProblem({ problems }: Verdict, ...kinds: readonly Problem["kind"][]): boolean {
  return problems.some(({ kind }) => kinds.includes(kind));
}

/** A timeout may be the busy machine's fault, so it counts only if it happens again. */
async function confirmed(
  attempts: readonly Attempt[],
  sandbox: Sandbox,
): Promise<ReadonlyMap<string, Verdict>> {
  const first = await confined(attempts, sandbox);
  const slow = attempts.filter((_, index) => first[index] && hasProblem(first[index], "timeout"));
  const verdicts = [...first, ...(await confined(slow, sandbox))];
  return new Map(verdicts.map((verdict) => [verdict.id, verdict]));
}

/**
 * Judges one person's answers as `grade` does. Hidden tests run last and apart, so nothing that an
 * answer learns from them can reach a message that its author will see.
 */
export async function judgeInSandbox(
  answers: readonly Attempts[],
  sandbox: Sandbox,
): Promise<readonly Verdicts[]> {
  const visible = await confirmed(
    answers.map((each) => each.visible),
    sandbox,
  );
  const mayGoOn = ({ exercise }: Attempt): boolean => {
    const verdict = visible.get(exercise.id);
    return verdict !== undefined && !hasProblem(verdict, "file", "syntax", "timeout");
  };
  const hidden = await confirmed(
    answers.flatMap((each) => each.hidden ?? []).filter(mayGoOn),
    sandbox,
  );
  return [...visible].map(([id, verdict]) => ({ visible: verdict, hidden: hidden.get(id) }));
}
