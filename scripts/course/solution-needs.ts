import path from "node:path";
import { ANSWER_SIZE_LIMIT } from "../limits.ts";
import { readTextIfAny } from "../system/files.ts";
import { analyse } from "./browser-needs.ts";
import { type Exercise, solutionFile } from "./course.ts";

/** Where a handout, which has no solution, keeps what `solutionNeeds` found. */
export function needsNoteFile(exercise: Exercise): string {
  return path.join(exercise.folder, ".needs-node");
}

/** Why an answer will call for Node, if it will. The starter need not show it. */
export function solutionNeeds(exercise: Exercise): string | undefined {
  const file = solutionFile(exercise);
  const solution = readTextIfAny(file, ANSWER_SIZE_LIMIT);
  if (solution === undefined) return readTextIfAny(needsNoteFile(exercise))?.trim() || undefined;
  const analysis = analyse(file, solution);
  return "kind" in analysis ? undefined : analysis.needs;
}
