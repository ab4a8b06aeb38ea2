import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import type { Attempt } from "../check/attempt.ts";
import { openSources } from "../check/attempt-files.ts";
import type { Judge } from "../check/node-judge.ts";
import { createPool } from "../check/run/pool.ts";
import { type Exercise, fixturesFolder } from "../course/course.ts";
import { isUntouched } from "../course/starter.ts";
import { isFolder } from "../system/files.ts";
import { relativePath } from "../system/paths.ts";
import type { Problem, TestResult, Verdict } from "../verdict/verdict.ts";
import { type Mark, type StudentGrade, total } from "./gradebook.ts";
import { markOf } from "./score.ts";
import { answerFolders, studentAttempt } from "./student-attempt.ts";
import type { Submission } from "./submissions.ts";

export interface Item {
  readonly exercise: Exercise;
  readonly points: number;
  /** The starter's results, when partial credit is given. */
  readonly starter?: readonly TestResult[];
}

export interface Marking {
  readonly root: string;
  readonly items: readonly Item[];
  readonly judge: Judge;
  readonly processesPerStudent: number;
}

function unjudged(root: string, { exercise, points }: Item, reason?: string): Mark {
  const problems: readonly Problem[] = reason
    ? [{ kind: "file", message: reason, file: relativePath(root, exercise.answerFile) }]
    : [];
  return markOf(
    { id: exercise.id, status: reason ? "failed" : "todo", tests: [], problems },
    points,
  );
}

function summed(
  student: string,
  items: readonly Item[],
  exercises: Mark[],
  refused?: string,
): StudentGrade {
  return {
    student,
    score: total(exercises.map(({ score }) => score)),
    max: total(items.map(({ points }) => points)),
    refused,
    exercises,
  };
}

export function refuseStudent(
  student: string,
  reason: string,
  { root, items }: Marking,
): StudentGrade {
  return summed(
    student,
    items,
    items.map((item) => unjudged(root, item, reason)),
    reason,
  );
}

/** No process ever runs the code of two students. */
async function judgeConfined(
  attempts: readonly Attempt[],
  { root, judge, processesPerStudent }: Marking,
): Promise<readonly Verdict[]> {
  if (attempts.length === 0) return [];
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "foldlings-scratch-")));
  const readable = attempts.map(({ exercise }) => fixturesFolder(exercise)).filter(isFolder);
  const pool = createPool(root, { readable, scratch }, processesPerStudent);
  try {
    pool.warm(attempts.length);
    return (await judge.judge(attempts, { pool })).map(({ verdict }) => verdict);
  } finally {
    pool.close();
    // Whatever a student left there must not stop the rest of the class.
    await fs.promises.rm(scratch, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
  }
}

export async function gradeStudent(
  student: string,
  submission: Submission,
  marking: Marking,
): Promise<StudentGrade> {
  const { root, items } = marking;
  const folders = answerFolders(submission);
  const plans = items.map((item): Attempt | Mark => {
    const found = folders.get(item.exercise.id) ?? [];
    const folder =
      found.find((each) => each === relativePath(root, item.exercise.folder)) ?? found[0];
    if (folder === undefined)
      return unjudged(root, item, "The submission has no exercise.ts for this exercise.");
    const attempt = studentAttempt(item.exercise, submission, folder);
    return isUntouched(item.exercise, openSources(root, attempt).read)
      ? unjudged(root, item)
      : attempt;
  });
  const verdicts = await judgeConfined(
    plans.filter((plan) => "locate" in plan),
    marking,
  );
  const marks = items.flatMap(({ exercise, points, starter }, index) => {
    const [plan, verdict] = [plans[index], verdicts.find(({ id }) => id === exercise.id)];
    return verdict ? [markOf(verdict, points, starter)] : plan && "score" in plan ? [plan] : [];
  });
  return summed(student, items, marks);
}
