import { attemptOf } from "../check/attempt.ts";
import type { Checker } from "../check/cached-judge.ts";
import { byOwner } from "../check/sandbox/warnings.ts";
import type { Course } from "../course/course.ts";
import { answerSupport } from "../course/imported-files.ts";
import { isUntouched } from "../course/starter.ts";
import { isFile } from "../system/files.ts";
import type { Verdict } from "../verdict/verdict.ts";

export interface Parcel {
  /** Of the exercises that have been started. */
  readonly verdicts: readonly Verdict[];
  readonly answers: readonly string[];
  readonly helpers: readonly string[];
}

/** The answers with work in them, and every file of the learner's that they import. */
export async function parcelOf({ root, exercises }: Course, checker: Checker): Promise<Parcel> {
  const started = exercises.filter((each) => isFile(each.answerFile) && !isUntouched(each));
  const attempts = started.map((exercise) => attemptOf(exercise));
  const verdicts = await checker.check(attempts);
  const answers = started.map(({ answerFile }) => answerFile);
  // Only a run finds an import with a computed name, and only a search one behind a syntax error.
  const imported = attempts.flatMap((attempt) => {
    const { exercise } = attempt;
    const ran = Object.keys(checker.filesBehind(attempt));
    return byOwner(root, attempt, [...ran, ...answerSupport(root, exercise, exercise.answerFile)])
      .own;
  });
  const helpers = [...new Set(imported)].filter((file) => isFile(file) && !answers.includes(file));
  return { verdicts, answers, helpers: helpers.sort() };
}
