import { groupBy, listed } from "../../system/lists.ts";
import { escapeMarkup as text } from "../../system/markup.ts";
import { plural } from "../../system/text.ts";
import { type Gradebook, type StudentGrade, total } from "../gradebook.ts";
import { whoIs } from "../people/person.ts";
import { attentionOf } from "./attention.ts";
import { badge, feedbackName, OUTCOMES, type Outcome, outcomeOf, page } from "./page.ts";

const MOST_FAILED_SHOWN: number = 15;
const DIAGNOSES_SHOWN: number = 30;

/** Of those who could be graded. */
export function meanScore({ students }: Gradebook): number {
  const graded = students.filter(({ refused }) => !refused);
  return total(graded.map(({ score }) => score / graded.length));
}

function feedbackLink({ student }: StudentGrade, label: string): string {
  return `<a href="feedback/${encodeURIComponent(feedbackName(student))}" title="${text(student)}">${text(label)}</a>`;
}

function attentionHtml(book: Gradebook): readonly string[] {
  const { ofClass, students } = attentionOf(book);
  const list = (notes: readonly string[]): string =>
    `<ul>${notes.map((note) => `<li>${text(note)}</li>`).join("")}</ul>`;
  const articles = students.map(([grade, notes]) => {
    const outcome = grade.refused ? "not graded" : `${grade.score} of ${grade.max}`;
    return `<article><h3>${feedbackLink(grade, whoIs(grade))} <span class="quiet">${outcome}</span></h3>${list(notes)}</article>`;
  });
  return [
    ...(students.length > 0 ? ["<h2>Students who need a look</h2>", ...articles] : []),
    ...(ofClass.length > 0 ? ["<h2>Notes on the class</h2>", list(ofClass)] : []),
  ];
}

function mostFailedRows({ exercises, students }: Gradebook): readonly string[] {
  const counts = exercises.flatMap((exercise, index) => {
    const failed = students.flatMap((grade) => grade.exercises[index]?.failedTests ?? []);
    return [...new Set(failed)].map((test) => ({
      exercise,
      test,
      count: failed.filter((each) => each === test).length,
    }));
  });
  return counts
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_FAILED_SHOWN)
    .map(
      ({ exercise, test, count }) =>
        `<tr><td>${count}</td><td>${text(`${exercise.number} ${exercise.id}`)}</td><td>${text(test)}</td></tr>`,
    );
}

/** An everyday slip is counted across exercises, and whatever line it was on. */
function diagnosesHtml({ students }: Gradebook): readonly string[] {
  const given = students.flatMap(({ student, exercises }) =>
    exercises.flatMap(({ id, problems }) => {
      const diagnosis = problems[0]?.diagnosis;
      return diagnosis ? [{ student, id, diagnosis: diagnosis.replace(/ on line \d+/, "") }] : [];
    }),
  );
  const rows = [...groupBy(given, ({ diagnosis }) => diagnosis)]
    .map(([diagnosis, all]) => ({
      diagnosis,
      count: new Set(all.map(({ student }) => student)).size,
      ids: listed([...new Set(all.map(({ id }) => id))]),
    }))
    .sort((a, b) => b.count - a.count)
    .slice(0, DIAGNOSES_SHOWN)
    .map(
      ({ count, ids, diagnosis }) =>
        `<tr><td>${count}</td><td>${text(ids)}</td><td>${text(diagnosis)}</td></tr>`,
    );
  if (rows.length === 0) return [];
  return [
    "<h2>Mistakes made most</h2>",
    "<table><thead><tr><th>Students</th><th>Exercises</th><th>Likely mistake</th></tr></thead><tbody>",
    ...rows,
    "</tbody></table>",
  ];
}

function studentRow(grade: StudentGrade): string {
  const { student, name, id, score, exercises } = grade;
  const cells = exercises.map(
    (mark) =>
      `<td class="${outcomeOf(mark)}" title="${text(mark.id)}: ${mark.score}">${OUTCOMES[outcomeOf(mark)].symbol}</td>`,
  );
  const link = feedbackLink(grade, name ?? id ?? student);
  return `<tr><th scope="row" class="name">${link}</th><td class="score">${score}</td>${cells.join("")}</tr>`;
}

function heatMap({ exercises, students }: Gradebook): readonly string[] {
  const headings = exercises.map(
    ({ number, id }) => `<th scope="col"><span>${text(`${number} ${id}`)}</span></th>`,
  );
  const passes = exercises.map(
    (_, index) =>
      `<td>${students.filter((grade) => grade.exercises[index]?.status === "passed").length}</td>`,
  );
  return [
    `<p>${Object.entries(OUTCOMES)
      .map(([outcome, { label }]) => `${badge(outcome as Outcome)} ${label}`)
      .join(" &ensp; ")}</p>`,
    '<div class="scroll" tabindex="0" role="region" aria-label="Results by student and exercise"><table class="heat">',
    `<thead><tr><th scope="col" class="name">Student</th><th scope="col" class="score">Score</th>${headings.join("")}</tr></thead><tbody>`,
    ...students.map(studentRow),
    `</tbody><tfoot><tr><th scope="row" class="name">Passed by</th><td></td>${passes.join("")}</tr></tfoot></table></div>`,
  ];
}

export function classPage(book: Gradebook, css: string): string {
  const { students, exercises, seed, partial } = book;
  const failed = mostFailedRows(book);
  const max = total(exercises.map(({ points }) => points));
  return page("Class results", css, "wide", [
    `<p><strong>${plural(students.length, "student")}, with a mean of ${meanScore(book)} of ${max} points.</strong> <span class="quiet">Seed ${seed}, ${partial ? "with" : "no"} partial credit.</span> <a href="grades.csv">grades.csv</a></p>`,
    ...attentionHtml(book),
    "<h2>Students and exercises</h2>",
    ...heatMap(book),
    ...diagnosesHtml(book),
    "<h2>Tests failed most</h2>",
    ...(failed.length === 0
      ? ["<p>No test failed in any exercise that was started.</p>"]
      : [
          "<table><thead><tr><th>Students</th><th>Exercise</th><th>Test</th></tr></thead><tbody>",
          ...failed,
          "</tbody></table>",
        ]),
  ]);
}
