import { attemptOf } from "../../check/attempt.ts";
import type { Checker } from "../../check/cached-judge.ts";
import type { Exercise } from "../../course/course.ts";
import type { Status, Verdict } from "../../verdict/verdict.ts";
import { standings } from "../progress.ts";

/** Judging in which the newest request for an exercise wins, whatever order they finish in. */
export interface Judging {
  /** Undefined if another call has replaced this one. */
  readonly judge: (exercise: Exercise, fresh: boolean) => Promise<Verdict | undefined>;
  readonly survey: (
    exercises: readonly Exercise[],
    fresh: boolean,
  ) => Promise<ReadonlyMap<string, Status>>;
  readonly close: () => void;
}

/** A replaced run that ends within this keeps its process, which is dearer to start than to wait for. */
const GRACE_MS: number = 100;
const SAVE_CACHE_MS: number = 2000;
/** One to use, and one that is ready when an endless loop takes the first. */
const READY_PROCESSES: number = 2;

export function createJudging(checker: Checker): Judging {
  const newest = new Map<string, object>();
  const closing = new AbortController();
  let running: AbortController | undefined;
  const saving = setInterval(checker.save, SAVE_CACHE_MS);

  return {
    async judge(exercise, fresh) {
      const [replaced, mine] = [running, new AbortController()];
      if (replaced) setTimeout(() => replaced.abort(), GRACE_MS).unref();
      running = mine;
      newest.set(exercise.id, mine);
      try {
        const [verdict] = await checker.check([attemptOf(exercise)], {
          fresh,
          signal: mine.signal,
        });
        return running === mine ? verdict : undefined;
      } catch (error) {
        if (running === mine) throw error;
        return undefined;
      } finally {
        if (running === mine) running = undefined;
        if (!closing.signal.aborted) checker.warm(READY_PROCESSES);
      }
    },
    async survey(exercises, fresh) {
      const request = {};
      for (const { id } of exercises) newest.set(id, request);
      const found = await standings(checker, exercises, { fresh, signal: closing.signal });
      return new Map(
        found
          .filter(({ exercise }) => newest.get(exercise.id) === request)
          .map(({ exercise, status }) => [exercise.id, status]),
      );
    },
    close() {
      clearInterval(saving);
      closing.abort();
      running?.abort();
      running = undefined;
    },
  };
}
