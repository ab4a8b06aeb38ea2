import { type Exercise, requireSolution } from "../course/course.ts";
import { displayCode } from "../course/regions.ts";
import type { Comparison } from "../report/comparison.ts";
import { readText, readTextIfAny } from "../system/files.ts";

export function readComparison(exercise: Exercise): Comparison {
  return {
    answer: readTextIfAny(exercise.answerFile) ?? "",
    solution: displayCode(readText(requireSolution(exercise))),
  };
}
