import path from "node:path";
import { type Exercise, hiddenTestFile } from "../course/course.ts";
import { isFile } from "../system/files.ts";

/** One answer to one exercise. Whatever its origin, it runs as if it stood in the exercise's folder. */
export interface Attempt {
  readonly exercise: Exercise;
  /** The file that reports name as the answer. */
  readonly shownAs: string;
  readonly tests: readonly string[];
  /** What stands at a path in the course: a real file's path, some bytes, or nothing. */
  readonly locate: (file: string) => string | Uint8Array | undefined;
}

/** The learner's answer, or another file in its place. */
export function attemptOf(exercise: Exercise, answer: string = exercise.answerFile): Attempt {
  return {
    exercise,
    shownAs: answer,
    tests: [exercise.testFile],
    locate: (file) => (file === exercise.answerFile ? answer : file),
  };
}

export function withHiddenTests(attempt: Attempt): Attempt {
  const hidden = hiddenTestFile(attempt.exercise);
  if (!isFile(hidden)) return attempt;
  const inPlace = path.join(attempt.exercise.folder, path.basename(hidden));
  return {
    ...attempt,
    tests: [...attempt.tests, inPlace],
    locate: (file) => (file === inPlace ? hidden : attempt.locate(file)),
  };
}
