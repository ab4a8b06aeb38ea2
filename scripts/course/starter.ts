import { ANSWER_SIZE_LIMIT } from "../limits.ts";
import { readTextIfAny } from "../system/files.ts";
import { type Exercise, starterFile } from "./course.ts";

/** White space is ignored, so that an editor which formats on save does not start an exercise. */
export function isUntouched(
  exercise: Exercise,
  read: (file: string) => string | undefined = (file) => readTextIfAny(file, ANSWER_SIZE_LIMIT),
): boolean {
  try {
    const [answer, starter] = [exercise.answerFile, starterFile(exercise)].map((file) =>
      read(file)?.replace(/\s+/g, ""),
    );
    return answer !== undefined && answer === starter;
  } catch {
    // A file that cannot be read is for the checker to report.
    return false;
  }
}
