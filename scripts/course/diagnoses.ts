import path from "node:path";
import { FileError } from "../system/errors.ts";
import { isFile, namesIn, readTextIfAny } from "../system/files.ts";
import { hashOf } from "../system/hash.ts";
import { jsonText } from "../system/json.ts";
import type { KnownMistake } from "../verdict/diagnosis/known.ts";
import { type Exercise, mistakesFolder } from "./course.ts";

// How each of an exercise's mistakes fails, and what to say then. `verify --fix` writes it.

type Read = (file: string) => string | undefined;

const FORMAT: number = 1;
export const REFRESH: string = "npm run verify -- --fix";

export function diagnosesFile({ solutionFolder }: Exercise): string {
  return path.join(solutionFolder, "diagnoses.json");
}

/** Where a handout, which has no solutions/, keeps them. */
export function handoutDiagnosesFile({ folder }: Exercise): string {
  return path.join(folder, ".diagnoses.json");
}

export function mistakeFiles(exercise: Exercise): readonly string[] {
  const folder = mistakesFolder(exercise);
  return namesIn(folder)
    .map((name) => path.join(folder, name))
    .filter((file) => file.endsWith(".ts") && isFile(file));
}

function stampOf(exercise: Exercise, read: Read): string {
  return hashOf(JSON.stringify([exercise.testFile, ...mistakeFiles(exercise)].map(read)));
}

/** With an exercise, it notes what they were made from. A handout has no mistakes to hold them to. */
export function diagnosesText(mistakes: readonly KnownMistake[], exercise?: Exercise): string {
  const from = exercise && stampOf(exercise, (file) => readTextIfAny(file));
  return jsonText({ format: FORMAT, from, mistakes });
}

function isKnownMistake(value: Partial<KnownMistake> | null): value is KnownMistake {
  return [value?.examples, value?.generated, value?.diagnosis].every(
    (field) => typeof field === "string",
  );
}

/** An old or damaged file says nothing, since a wrong diagnosis is worse than none. */
export function readDiagnoses(
  exercise: Exercise,
  read: Read = (file) => readTextIfAny(file),
): readonly KnownMistake[] | "missing" | "stale" {
  try {
    const own = read(diagnosesFile(exercise));
    const text = own ?? read(handoutDiagnosesFile(exercise));
    if (text === undefined) return "missing";
    const { format, from, mistakes } = JSON.parse(text);
    const isCurrent = format === FORMAT && (own === undefined || from === stampOf(exercise, read));
    return isCurrent && mistakes.every(isKnownMistake) ? mistakes : "stale";
  } catch {
    return "stale";
  }
}

export function knownMistakes(exercise: Exercise, read?: Read): readonly KnownMistake[] {
  const found = readDiagnoses(exercise, read);
  return typeof found === "string" ? [] : found;
}

export function staleDiagnoses(exercises: readonly Exercise[]): readonly FileError[] {
  const reason = `The tests or the mistakes have changed, so these diagnoses are not given. Run: ${REFRESH}`;
  return exercises
    .filter((exercise) => readDiagnoses(exercise) === "stale")
    .map((exercise) => new FileError(diagnosesFile(exercise), reason));
}
