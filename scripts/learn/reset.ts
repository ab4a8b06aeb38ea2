import path from "node:path";
import { type Course, type Exercise, starterFile } from "../course/course.ts";
import { UserError } from "../system/errors.ts";
import { readBytes, readText, writeThroughLinks } from "../system/files.ts";
import { createBackup, latestBackup, type Occasion, relabelBackup } from "./backups.ts";

export interface Replacement {
  readonly exercises: readonly Exercise[];
  /** Absent when no work was replaced. */
  readonly backup?: string;
}

/** By id, so that a backup still fits after the course is renumbered. */
function backupName({ id }: Exercise): string {
  return `${id}.ts`;
}

function starterBytes(exercise: Exercise): Buffer {
  return Buffer.from(readText(starterFile(exercise)));
}

/** The exercises that a reset would change. */
export function changedExercises(exercises: readonly Exercise[]): readonly Exercise[] {
  return exercises.filter(
    (exercise) => !readBytes(exercise.answerFile)?.equals(starterBytes(exercise)),
  );
}

/** No answer is touched until all the work that it replaces is safely in a backup. */
function replaceAnswers(
  root: string,
  occasion: Occasion,
  answers: ReadonlyMap<Exercise, Buffer>,
): Replacement {
  const work = [...answers].flatMap(([exercise, next]) => {
    const bytes = readBytes(exercise.answerFile);
    return !bytes || bytes.equals(next) || bytes.equals(starterBytes(exercise))
      ? []
      : [[backupName(exercise), bytes] as const];
  });
  const backup = work.length > 0 ? createBackup(root, occasion, new Map(work)) : undefined;
  for (const [exercise, bytes] of answers) writeThroughLinks(exercise.answerFile, bytes);
  return { exercises: [...answers.keys()], backup };
}

export function resetExercises(root: string, exercises: readonly Exercise[]): Replacement {
  return replaceAnswers(
    root,
    "reset",
    new Map(changedExercises(exercises).map((each) => [each, starterBytes(each)])),
  );
}

/** Brings back the latest reset that has not been undone. */
export function undoReset({ root, exercises }: Course): Replacement & { readonly from: string } {
  const folder = latestBackup(root, "reset");
  if (folder === undefined)
    throw new UserError("There is no reset to undo. Any older backups are in .foldlings/backups.");
  const saved = exercises.flatMap((exercise) => {
    const bytes = readBytes(path.join(folder, backupName(exercise)));
    return bytes ? [[exercise, bytes] as const] : [];
  });
  return { ...replaceAnswers(root, "undo", new Map(saved)), from: relabelBackup(folder, "undone") };
}
