import { ANSWER_SIZE_LIMIT } from "../limits.ts";
import { readTextIfAny } from "../system/files.ts";
import { isSameCode } from "../verdict/same-code.ts";
import { type Exercise, starterFile } from "./course.ts";

export function isUntouched(
  exercise: Exercise,
  read: (file: string) => string | undefined = (file) => readTextIfAny(file, ANSWER_SIZE_LIMIT),
): boolean {
  try {
    const [answer, starter] = [exercise.answerFile, starterFile(exercise)].map((file) =>
      read(file),
    );
    return answer !== undefined && starter !== undefined && isSameCode(answer, starter);
  } catch {
    // A file that cannot be read is for the checker to report.
    return false;
  }
}
