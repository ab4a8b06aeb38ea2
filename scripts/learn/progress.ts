import { attemptOf } from "../check/attempt.ts";
import {
  type Checker,
  type CheckOptions,
  settingsFor,
  withChecker,
} from "../check/cached-judge.ts";
import type { Exercise } from "../course/course.ts";
import { isUntouched } from "../course/starter.ts";
import { nextToDo, type Status } from "../verdict/verdict.ts";
import { readState } from "./state.ts";

export interface Standing {
  readonly exercise: Exercise;
  readonly status: Status;
}

/** Judges only what the learner has touched, since a starter is `todo` whatever its tests say. */
export async function standings(
  checker: Checker,
  exercises: readonly Exercise[],
  options?: CheckOptions,
): Promise<readonly Standing[]> {
  const touched = exercises.filter((exercise) => !isUntouched(exercise));
  const verdicts = await checker.check(
    touched.map((exercise) => attemptOf(exercise)),
    options,
  );
  const statuses = new Map(verdicts.map(({ id, status }) => [id, status]));
  return exercises.map((exercise) => ({ exercise, status: statuses.get(exercise.id) ?? "todo" }));
}

export function standingsOnce(
  root: string,
  exercises: readonly Exercise[],
  options?: CheckOptions,
): Promise<readonly Standing[]> {
  return withChecker(settingsFor(root), (checker) => standings(checker, exercises, options));
}

/** Among several, the one that the learner last saw, unless that has since passed. */
export async function exerciseInHand(
  root: string,
  candidates: readonly Exercise[],
): Promise<Exercise | undefined> {
  if (candidates.length === 1) return candidates[0];
  const { shown } = readState(root);
  const last = await standingsOnce(
    root,
    candidates.filter(({ id }) => id === shown),
  );
  return (nextToDo(last) ?? nextToDo(await standingsOnce(root, candidates)))?.exercise;
}
