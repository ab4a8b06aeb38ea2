import { readText, readTextIfAny } from "../system/files.ts";
import { type Exercise, starterFile } from "./course.ts";
import { findFences } from "./fences.ts";

const TAGGED: RegExp = /@example\b([\s\S]*?)(?=\*\/|@\w)/g;

/** The code that shows an answer in use: the task's blocks, then the starter's `@example`s. */
export function examplesOf(exercise: Exercise): readonly string[] {
  const [task, starter] = [readText(exercise.taskFile), readTextIfAny(starterFile(exercise)) ?? ""];
  return [
    ...findFences(task).flatMap(({ language, body }) => (/^[tj]s$/.test(language) ? [body] : [])),
    ...[...starter.matchAll(TAGGED)].map(([, code = ""]) => code.replace(/^\s*\* ?/gm, "")),
  ];
}
