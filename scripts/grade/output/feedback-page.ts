import { placeText } from "../../report/verdict-text.ts";
import { escapeMarkup as text } from "../../system/markup.ts";
import { type Problem, remarksOn } from "../../verdict/verdict.ts";
import type { Gradebook, GradedExercise, Mark, StudentGrade } from "../gradebook.ts";
import { badge, OUTCOMES, outcomeOf, page } from "./page.ts";

interface Row {
  readonly exercise: GradedExercise;
  readonly mark: Mark;
}

function problemHtml(problem: Problem): string {
  const details = (problem.details ?? [])
    .map(([label, value]) => `<dt>${text(label)}</dt><dd>${text(value)}</dd>`)
    .join("");
  return `<div class="problem"><p><strong>${text(problem.message)}</strong></p>${details && `<dl>${details}</dl>`}${remarksOn(
    problem,
  )
    .map((remark) => `<p>${text(remark)}</p>`)
    .join("")}<p class="quiet"><code>${text(placeText(problem))}</code></p></div>`;
}

function nameOf({ number, title }: GradedExercise): string {
  return text(`${number} ${title}`);
}

function failureHtml({ exercise, mark }: Row): string {
  const { passed, failed } = mark.tests;
  const tests = passed + failed > 0 ? ` Tests passed: ${passed} of ${passed + failed}.` : "";
  return `<article><h3>${nameOf(exercise)}</h3><p class="quiet">Points: ${mark.score} of ${exercise.points}.${tests}</p>${mark.problems.map(problemHtml).join("")}</article>`;
}

function rowHtml({ exercise, mark }: Row): string {
  const outcome = outcomeOf(mark);
  return `<tr><td>${nameOf(exercise)}</td><td>${badge(outcome)} ${OUTCOMES[outcome].label}</td><td>${mark.score} of ${exercise.points}</td></tr>`;
}

export function feedbackPage({ exercises }: Gradebook, grade: StudentGrade, css: string): string {
  const rows = exercises.flatMap((exercise, index) => {
    const mark = grade.exercises[index];
    return mark ? [{ exercise, mark }] : [];
  });
  const failures = rows.filter(
    ({ mark }) => !grade.refused && ["failed", "partial"].includes(outcomeOf(mark)),
  );
  return page(`Feedback for ${grade.name ?? grade.student}`, css, "narrow", [
    `<p><strong>${grade.score} of ${grade.max} points.</strong></p>`,
    ...(grade.refused
      ? [`<article><p>This submission could not be graded. ${text(grade.refused)}</p></article>`]
      : []),
    ...(failures.length > 0 ? ["<h2>What to look at</h2>", ...failures.map(failureHtml)] : []),
    "<h2>Every exercise</h2>",
    "<table><thead><tr><th>Exercise</th><th>Result</th><th>Points</th></tr></thead><tbody>",
    ...rows.map(rowHtml),
    "</tbody></table>",
  ]);
}
