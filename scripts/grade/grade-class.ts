import pLimit from "p-limit";
import { attemptOf, withHiddenTests } from "../check/attempt.ts";
import { createJudge, type Judge, type JudgeSettings } from "../check/node-judge.ts";
import { MAX_PROCESSES } from "../check/run/pool.ts";
import { type Exercise, fixturesFolder, hiddenTestFile, starterFile } from "../course/course.ts";
import { readTask } from "../course/task.ts";
import { FileError, UserError } from "../system/errors.ts";
import { filesBelow, readBytes, readText, readTextIfAny } from "../system/files.ts";
import { hashOf } from "../system/hash.ts";
import { buildStamp } from "../system/tool.ts";
import { checkpointFor } from "./checkpoints.ts";
import { gradeStudent, type Marking, refuseStudent } from "./grade-student.ts";
import type { Gradebook, StudentGrade } from "./gradebook.ts";
import { type Entry, readSubmission, type Submission } from "./submissions.ts";

export interface GradeRun {
  readonly settings: JudgeSettings;
  readonly exercises: readonly Exercise[];
  readonly entries: readonly Entry[];
  readonly partial: boolean;
  readonly shard?: Gradebook["shard"];
  readonly out: string;
  readonly onProgress: (done: number, total: number) => void;
}

/** The same on every machine, so that shards can be shown to have used one course. */
function courseHash(exercises: readonly Exercise[]): string {
  const parts = exercises.map((exercise) => [
    [exercise.taskFile, exercise.testFile, starterFile(exercise)].map((file) => readText(file)),
    readTextIfAny(hiddenTestFile(exercise)),
    filesBelow(fixturesFolder(exercise)).map((file) => hashOf(readBytes(file) ?? "")),
  ]);
  return hashOf(JSON.stringify(parts));
}

function submissionOrReason(entry: Entry): Submission | string {
  try {
    return readSubmission(entry);
  } catch (error) {
    if (error instanceof UserError)
      return error instanceof FileError ? error.reason : error.message;
    throw error;
  }
}

async function markingFor(
  { settings, exercises, entries, partial }: GradeRun,
  judge: Judge,
): Promise<Marking> {
  const starters = partial
    ? await judge.judge(
        exercises.map((each) => withHiddenTests(attemptOf(each, starterFile(each)))),
      )
    : [];
  return {
    root: settings.root,
    items: exercises.map((exercise, index) => ({
      exercise,
      points: readTask(exercise).points,
      starter: starters[index]?.verdict.tests,
    })),
    judge,
    processesPerStudent: Math.max(1, Math.floor(MAX_PROCESSES / Math.max(1, entries.length))),
  };
}

export async function gradeClass(
  run: GradeRun,
): Promise<{ readonly gradebook: Gradebook; readonly resumed: number }> {
  const { settings, exercises, entries, partial, shard, out } = run;
  const header = {
    format: 1,
    course: courseHash(exercises),
    seed: settings.seed,
    partial,
    timeout: settings.timeoutSeconds,
  } as const;
  const listed = exercises.map((exercise) => {
    const { title, points } = readTask(exercise);
    return { id: exercise.id, number: exercise.number, chapter: exercise.chapter, title, points };
  });
  const settingsKey = JSON.stringify([header, listed, buildStamp()]);
  const judge = createJudge(settings);
  const limit = pLimit(MAX_PROCESSES);
  let [done, resumed] = [0, 0];

  async function grade(entry: Entry, marking: Marking): Promise<StudentGrade> {
    const submission = submissionOrReason(entry);
    if (typeof submission === "string") return refuseStudent(entry.student, submission, marking);
    const { saved, save } = checkpointFor(out, settingsKey, entry.student, submission);
    const result = saved ?? (await gradeStudent(entry.student, submission, marking));
    if (saved) resumed++;
    else save(result);
    return result;
  }

  try {
    const marking = await markingFor(run, judge);
    const students = await limit.map(entries, (entry) =>
      grade(entry, marking).finally(() => run.onProgress(++done, entries.length)),
    );
    return { gradebook: { ...header, shard, exercises: listed, students }, resumed };
  } finally {
    limit.clearQueue();
    judge.close();
  }
}
