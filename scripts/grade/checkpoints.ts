import path from "node:path";
import * as v from "valibot";
import { writeFile } from "../system/files.ts";
import { hashOf } from "../system/hash.ts";
import { readJson } from "../system/json.ts";
import { STUDENT, type StudentGrade } from "./gradebook.ts";
import type { Submission } from "./submissions.ts";

export interface Checkpoint {
  /** The grade from an earlier run on the same submission, course and settings. */
  readonly saved?: StudentGrade;
  readonly save: (grade: StudentGrade) => void;
}

export function checkpointFor(
  out: string,
  settings: string,
  student: string,
  submission: Submission,
): Checkpoint {
  const file = path.join(out, ".progress", `${Buffer.from(hashOf(student)).toString("hex")}.json`);
  const key = hashOf(
    JSON.stringify([
      settings,
      student,
      [...submission].map(([name, bytes]) => name + hashOf(bytes)).sort(),
    ]),
  );
  const save = (grade: StudentGrade): void => writeFile(file, JSON.stringify({ key, grade }));
  try {
    return {
      save,
      saved: readJson(file, v.object({ key: v.literal(key), grade: STUDENT }), "").grade,
    };
  } catch {
    return { save };
  }
}
