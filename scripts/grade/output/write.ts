import path from "node:path";
import * as v from "valibot";
import { inert } from "../../report/style.ts";
import { FileError } from "../../system/errors.ts";
import { isFile, isFolder, namesIn, readText, remove, writeFile } from "../../system/files.ts";
import { plural } from "../../system/text.ts";
import { toolPath } from "../../system/tool.ts";
import { GRADEBOOK, type Gradebook } from "../gradebook.ts";
import { classPage, meanScore } from "./class-page.ts";
import { feedbackPage } from "./feedback-page.ts";
import { gradesCsv, gradescopeResults, gradesJunit } from "./formats.ts";
import { FEEDBACK_NAME, feedbackName } from "./page.ts";

function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Refuses a folder in which our outputs would replace someone else's files of the same names. */
export function requireOwnFolder(out: string): void {
  const ours = isFolder(path.join(out, ".progress")) || isFile(path.join(out, "grades.json"));
  const clash = ["grades.csv", "junit.xml", "index.html"]
    .map((name) => path.join(out, name))
    .find(isFile);
  if (clash && !ours)
    throw new FileError(
      clash,
      "This was not written by grade, and would be replaced. Choose another --out.",
    );
}

export function writeOutputs(out: string, book: Gradebook, gradescope: boolean = false): void {
  const css = readText(toolPath("scripts", "grade", "output", "report.css"));
  const feedback = path.join(out, "feedback");
  // Parsing puts the fields in one order, whether a grade is new, resumed or merged.
  writeFile(path.join(out, "grades.json"), json(v.parse(GRADEBOOK, book)));
  writeFile(path.join(out, "grades.csv"), gradesCsv(book));
  writeFile(path.join(out, "junit.xml"), gradesJunit(book));
  for (const grade of book.students)
    writeFile(path.join(feedback, feedbackName(grade.student)), feedbackPage(book, grade, css));
  writeFile(path.join(out, "index.html"), classPage(book, css));
  if (gradescope && book.students[0])
    writeFile(path.join(out, "results.json"), json(gradescopeResults(book, book.students[0])));

  const current = new Set(book.students.map(({ student }) => feedbackName(student)));
  const stale = namesIn(feedback).filter(
    (name) => FEEDBACK_NAME.test(name) && !current.has(name.normalize()),
  );
  for (const name of stale) remove(path.join(feedback, name));
}

export function summaryLines(book: Gradebook, out: string): readonly string[] {
  const [first] = book.students;
  return [
    ...book.students.flatMap(({ student, refused }) =>
      refused ? [inert(`Refused ${student}: ${refused}`)] : [],
    ),
    `Graded ${plural(book.students.length, "student")}.${first ? ` The mean is ${meanScore(book)} of ${first.max} points.` : ""}`,
    `Open ${path.join(out, "index.html")} or ${path.join(out, "grades.csv")}`,
  ];
}
