import { stringify } from "csv-stringify/sync";
import { junitXml } from "../../report/junit.ts";
import type { Gradebook } from "../gradebook.ts";

export function gradesCsv({ exercises, students }: Gradebook): string {
  const rows = students.map(({ student, score, max, exercises: marks }) => [
    student,
    score,
    max,
    ...marks.map((mark) => mark.score),
  ]);
  // Excel needs the mark to read UTF-8, and would run a name that begins with = as a formula.
  return stringify([["student", "score", "max", ...exercises.map(({ id }) => id)], ...rows], {
    bom: true,
    record_delimiter: "windows",
    escape_formulas: true,
    quoted_match: /[;\r\n\t]/,
  });
}

/** Its times are all 0, so that one class always gives the same files. */
export function gradesJunit({ students }: Gradebook): string {
  return junitXml(
    students.map(({ student, exercises }) => ({
      name: student,
      cases: exercises.map(({ id, status, problems }) => ({
        name: id,
        problem: problems[0],
        skipped: status === "todo",
      })),
    })),
  );
}
