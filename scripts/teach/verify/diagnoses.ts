import type { Exercise } from "../../course/course.ts";
import {
  diagnosesFile,
  diagnosesText,
  mistakeFiles,
  REFRESH,
  readDiagnoses,
  staleDiagnoses,
} from "../../course/diagnoses.ts";
import { FileError } from "../../system/errors.ts";
import { readText, writeFile } from "../../system/files.ts";
import { listed } from "../../system/lists.ts";
import { isSameFailure, type KnownMistake } from "../../verdict/diagnosis/known.ts";
import type { Signature } from "../../verdict/verdict.ts";

export interface DiagnosesReport {
  readonly defects: readonly FileError[];
  readonly warnings: readonly FileError[];
  readonly fixed: readonly string[];
}

/** A mistake's opening comment, as far as its first `Fails:`. */
export function openingComment(source: string): string {
  const [, block, lines = ""] =
    /^\s*(?:\/\*+([\s\S]*?)\*\/|((?:[ \t]*\/\/.*\n)+))/.exec(source) ?? [];
  const text = (block ?? lines).replace(/^[ \t]*(\/\/|\*)/gm, "").split(/^\s*Fails:/m)[0] ?? "";
  return text.replace(/\s+/g, " ").trim();
}

/** Two mistakes that fail alike and say different things cannot be told apart, so neither is kept. */
function recognisable(
  exercise: Exercise,
  signatures: ReadonlyMap<string, Signature | undefined>,
): readonly KnownMistake[] {
  const all = mistakeFiles(exercise).flatMap((file) => {
    const signature = signatures.get(file);
    const source = signature ? readText(file) : "";
    // The comment of one that is there for a rule or a type is not about its failing tests.
    const diagnosis = /^\s*\/\/\s*Fails:\s*test\b/m.test(source) && openingComment(source);
    return signature && diagnosis ? [{ ...signature, diagnosis }] : [];
  });
  return all.filter((one) =>
    all.every((other) => !isSameFailure(one, other) || one.diagnosis === other.diagnosis),
  );
}

/** Holds each diagnoses.json to how the mistakes fail now. `signatures` are by mistake's file. */
export function verifyDiagnoses(
  exercises: readonly Exercise[],
  signatures: ReadonlyMap<string, Signature | undefined>,
  fix: boolean,
): DiagnosesReport {
  const behind = exercises.flatMap((exercise) => {
    const [kept, now] = [readDiagnoses(exercise), recognisable(exercise, signatures)];
    const isRight =
      JSON.stringify(kept) === JSON.stringify(kept === "missing" && now.length === 0 ? kept : now);
    return isRight ? [] : [{ exercise, kept, now, file: diagnosesFile(exercise) }];
  });
  if (fix) {
    for (const { file, exercise, now } of behind) writeFile(file, diagnosesText(now, exercise));
    return { defects: [], warnings: [], fixed: behind.map(({ file }) => file) };
  }
  const missing = behind.filter(({ kept }) => kept === "missing");
  const unnoted = `Learners get no diagnosis from the mistakes of ${listed(missing.map(({ exercise }) => exercise.id))}. Run: ${REFRESH}`;
  // Tests and mistakes are as they were, so this may be no more than another system or Node.
  const drifted = `A mistake fails differently here, and so would not be recognised. Run: ${REFRESH}`;
  return {
    defects: staleDiagnoses(exercises),
    warnings: [
      ...missing.slice(0, 1).map(({ file }) => new FileError(file, unnoted)),
      ...behind.flatMap(({ kept, file }) =>
        typeof kept === "string" ? [] : [new FileError(file, drifted)],
      ),
    ],
    fixed: [],
  };
}
