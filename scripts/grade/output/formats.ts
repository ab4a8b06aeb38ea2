import { stringify } from "csv-stringify/sync";
import { junitXml } from "../../report/junit.ts";
import { placeText } from "../../report/verdict-text.ts";
import { problemText } from "../../verdict/verdict.ts";
import type { Gradebook, Mark, StudentGrade } from "../gradebook.ts";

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

function markText({ status, problems }: Mark): string {
  if (status !== "failed") return status === "passed" ? "Passed." : "Not started.";
  return problems.map((problem) => `${placeText(problem)}\n${problemText(problem)}`).join("\n\n");
}

/** Gradescope's results.json. Its output fields are shown as plain text. */
export function gradescopeResults({ exercises, seed }: Gradebook, grade: StudentGrade): object {
  return {
    score: grade.score,
    output: grade.refused ?? `${grade.score} of ${grade.max} points.`,
    extra_data: { seed },
    tests: grade.exercises.map((mark, index) => ({
      name: mark.id,
      number: exercises[index]?.number,
      score: mark.score,
      max_score: exercises[index]?.points,
      output: markText(mark),
      visibility: "visible",
    })),
  };
}
