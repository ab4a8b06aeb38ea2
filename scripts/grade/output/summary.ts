import path from "node:path";
import { indent, inert, paragraphs } from "../../report/style.ts";
import { plural } from "../../system/text.ts";
import type { Gradebook, StudentGrade } from "../gradebook.ts";
import { whoIs } from "../people/person.ts";
import { attentionOf } from "./attention.ts";
import { meanScore } from "./class-page.ts";

const NOTES_SHOWN: number = 4;

function studentLines([grade, notes]: readonly [
  StudentGrade,
  readonly string[],
]): readonly string[] {
  const rest = notes.filter((note) => note !== `Refused. ${grade.refused}`);
  const more = rest.length - NOTES_SHOWN;
  return [
    grade.refused
      ? `Refused ${whoIs(grade)}: ${grade.refused}`
      : `${whoIs(grade)}: ${grade.score} of ${grade.max}`,
    ...indent(
      more > 1
        ? [...rest.slice(0, NOTES_SHOWN), `${more} more notes are on the class page.`]
        : rest,
    ),
  ];
}

/** Opens with whoever needs a look. `events` are what else the run has to report. */
export function summaryLines(
  book: Gradebook,
  out: string,
  events: readonly string[],
): readonly string[] {
  const { ofClass, students } = attentionOf(book);
  const graded = book.students.filter(({ refused }) => !refused);
  const refused = book.students.length - graded.length;
  const heading = `${plural(students.length, "student")} ${students.length === 1 ? "needs" : "need"} a look`;
  const mean = graded[0] ? ` The mean is ${meanScore(book)} of ${graded[0].max} points.` : "";
  return paragraphs(
    students.length === 0 ? [] : [`${heading}:`, ...students.flatMap(studentLines)],
    ofClass,
    [
      `Graded ${plural(graded.length, "student")}${refused > 0 ? `, and refused ${refused}` : ""}.${mean}`,
      ...events,
      `Open ${path.join(out, "index.html")} or ${path.join(out, "grades.csv")}`,
    ],
  ).map(inert);
}
