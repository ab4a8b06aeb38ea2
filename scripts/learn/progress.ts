import { attemptOf } from "../check/attempt.ts";
import {
  type Checker,
  type CheckOptions,
  settingsFor,
  withChecker,
} from "../check/cached-judge.ts";
import type { Exercise } from "../course/course.ts";
import { isUntouched } from "../course/starter.ts";
import type { Status } from "../verdict/verdict.ts";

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
