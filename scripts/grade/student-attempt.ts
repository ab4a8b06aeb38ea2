import path from "node:path";
import { type Attempt, attemptOf, withHiddenTests } from "../check/attempt.ts";
import { type Exercise, fixturesFolder, starterFile } from "../course/course.ts";
import { isWithin, relativePath } from "../system/paths.ts";
import type { Submission } from "./submissions.ts";

/** The folders that hold an answer, by exercise id. The student's numbering may be older than ours. */
export function answerFolders(submission: Submission): ReadonlyMap<string, readonly string[]> {
  const folders = new Map<string, readonly string[]>();
  for (const name of [...submission.keys()].sort()) {
    const [, folder, id] = /^(exercises\/[^/]+\/\d+-([^/]+))\/exercise\.ts$/.exec(name) ?? [];
    if (folder && id) folders.set(id, [...(folders.get(id) ?? []), folder]);
  }
  return folders;
}

/** The instructor's task, tests and fixtures around the student's code. Nothing else on disk shows. */
export function studentAttempt(
  exercise: Exercise,
  submission: Submission,
  folder: string,
): Attempt {
  const instructors = [exercise.taskFile, exercise.testFile, starterFile(exercise)];
  return withHiddenTests({
    ...attemptOf(exercise),
    locate: (file) =>
      instructors.includes(file) || isWithin(fixturesFolder(exercise), file)
        ? file
        : submission.get(path.posix.join(folder, relativePath(exercise.folder, file))),
  });
}
