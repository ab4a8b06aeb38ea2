import { chapterOf } from "../../course/course.ts";
import { hintLines, markdownLines } from "../../report/markdown.ts";
import { type Colors, indent, inert, mark, paragraphs } from "../../report/style.ts";
import {
  otherProblems,
  placeText,
  printedLines,
  problemLines,
  warningLines,
} from "../../report/verdict-text.ts";
import { relativePath } from "../../system/paths.ts";
import type { Verdict } from "../../verdict/verdict.ts";
import { type ListMode, listed, type Model, nextUnsolved, statusOf } from "./model.ts";

const MAX_TEXT_WIDTH: number = 100;

export function headerPanel(model: Model, colors: Colors): readonly string[] {
  const { course, exercise, task } = model;
  const chapter = chapterOf(course, exercise);
  const isNew =
    chapter.exercises[0] === exercise ||
    chapter.exercises.every((each) => statusOf(model, each) === "todo");
  const lesson = colors.cyan(relativePath(course.root, chapter.lessonFile));
  return [
    `${colors.bold(`${exercise.number} ${inert(task?.title ?? "")}`)}  ${colors.dim(exercise.id)}`,
    ...(isNew ? [`New chapter. Read first: ${lesson}`] : []),
    `Edit: ${colors.cyan(relativePath(course.root, exercise.answerFile))}`,
  ];
}

/** The task and the hints seen so far, with the line on which the newest hint starts. */
export function taskPanel(
  { task, hintsSeen }: Model,
  columns: number,
  colors: Colors,
): { lines: readonly string[]; hintAt: number } {
  const width = Math.min(columns, MAX_TEXT_WIDTH);
  const text = markdownLines(task?.text ?? "", width, colors, task?.whole);
  const upTo = (seen: number): readonly string[] =>
    paragraphs(text, hintLines(task?.hints ?? [], seen, width, colors, task?.whole));
  return { lines: upTo(hintsSeen), hintAt: upTo(Math.max(0, hintsSeen - 1)).length + 1 };
}

function passLines(model: Model, colors: Colors): readonly string[] {
  const next = nextUnsolved(model);
  const skipped =
    next && model.course.exercises.indexOf(next) < model.course.exercises.indexOf(model.exercise);
  return [
    ...(model.hasSolution
      ? [`Press ${colors.bold("v")} to compare it with the reference solution.`]
      : []),
    next
      ? `Press ${colors.bold("n")} for ${skipped ? "the first unsolved" : "the next"} exercise, ${next.number} ${next.id}.`
      : colors.green("Every exercise passes. You have finished the course."),
  ];
}

function statusLine(verdict: Verdict, { busy }: Model, colors: Colors): string {
  const [problem] = verdict.problems;
  const words = { passed: "Passed", failed: "Not yet", todo: "Not started" }[verdict.status];
  const place =
    problem && verdict.status === "failed"
      ? placeText({ ...problem, file: problem.file.replace(/.*\//, "") })
      : "";
  return `${mark(verdict.status, colors)} ${colors.bold(words)}  ${colors.cyan(place)}${busy ? colors.dim("  checking…") : ""}`;
}

export function verdictPanel(model: Model, colors: Colors): readonly string[] {
  const { verdict } = model;
  if (!verdict) return [colors.dim(model.busy ? "Checking…" : "No verdict. Press r to try again.")];
  const [problem] = verdict.problems;
  const others = verdict.status === "failed" ? otherProblems(verdict) : undefined;
  return [
    statusLine(verdict, model, colors) + (others ? colors.dim(`  (${others})`) : ""),
    ...indent([
      ...warningLines(verdict, colors),
      ...(problem ? problemLines(problem, colors) : passLines(model, colors)),
      ...printedLines(verdict, colors),
    ]),
  ];
}

export function detailsPanel(model: Model, colors: Colors): readonly string[] {
  const { verdict } = model;
  if (!verdict) return verdictPanel(model, colors);
  return paragraphs(
    verdict.tests.map(
      ({ title, passed }) => `${mark(passed ? "passed" : "failed", colors)} ${inert(title)}`,
    ),
    ...verdict.problems.map((problem) => [
      colors.cyan(placeText(problem)),
      ...problemLines(problem, colors),
    ]),
    printedLines(verdict, colors, true),
  );
}

export function listPanel(
  model: Model,
  mode: ListMode,
  columns: number,
  colors: Colors,
): readonly string[] {
  const width = Math.max(...model.course.exercises.map(({ id }) => id.length));
  const rows = listed(model, mode).map((exercise, index) => {
    const status = statusOf(model, exercise);
    // Cut rather than wrapped, so that a row's index is its line.
    const text =
      `${exercise.number.padEnd(5)} ${exercise.id.padEnd(width)}  ${status.padEnd(6)}  ${exercise.chapter}`.slice(
        0,
        Math.max(0, columns - 4),
      );
    return index === mode.cursor
      ? `› ${mark(status, colors)} ${colors.inverse(text)}`
      : `  ${mark(status, colors)} ${text}`;
  });
  return rows.length > 0 ? rows : [colors.dim("Nothing matches.")];
}
