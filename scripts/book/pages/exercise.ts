import path from "node:path";
import {
  type Exercise,
  fixturesFolder,
  requireSolution,
  starterFile,
} from "../../course/course.ts";
import { knownMistakes } from "../../course/diagnoses.ts";
import { examplesOf } from "../../course/examples.ts";
import { solutionNeeds } from "../../course/solution-needs.ts";
import { parseTask, type Task } from "../../course/task.ts";
import { ANSWER_SIZE_LIMIT, LESSON_SIZE_LIMIT } from "../../limits.ts";
import { filesBelow, readText } from "../../system/files.ts";
import { hashOf } from "../../system/hash.ts";
import { escapeMarkup } from "../../system/markup.ts";
import { relativePath } from "../../system/paths.ts";
import { lineAt } from "../../system/text.ts";
import { type Figure, figure, terminalNote } from "../code/figures.ts";
import { gatherProgram, type Program } from "../code/program.ts";
import type { SourceFiles } from "../data.ts";
import type { Prose } from "../markdown/prose.ts";
import type { Content, PageContext } from "./content.ts";

function folded(kind: string, summary: string, html: string): string {
  return `<details class="${kind}"><summary>${summary}</summary>\n${html}</details>\n`;
}

/** Raise it when the judge becomes stricter, so that what passed before is judged again. */
const JUDGE_VERSION: number = 2;

function stampOf(files: SourceFiles, answer: string, { rules, forbid }: Task): string {
  const others = Object.entries(files).flatMap(([name, text]) => (name === answer ? [] : [text]));
  return hashOf(JSON.stringify([JUDGE_VERSION, others, rules, forbid])).slice(0, 6);
}

function programOf(exercise: Exercise, starter: string, context: PageContext): Program {
  const given = new Map([[exercise.answerFile, starter]]);
  const entries = [exercise.testFile, exercise.answerFile];
  const program = gatherProgram(entries, context, given);
  const needs = program.needs ?? solutionNeeds(exercise);
  if (needs !== undefined) return { needs, files: {} };
  // An answer may import a fixture that the starter does not.
  const fixtures = filesBelow(fixturesFolder(exercise)).filter(
    (file) => /\.m?[jt]s$/.test(file) && !context.objection(file),
  );
  return { files: { ...gatherProgram(fixtures, context, given).files, ...program.files } };
}

/** The task, the starter (never the answer that is on disk), the hints and the tests. */
export async function exerciseContent(
  exercise: Exercise,
  prose: Prose,
  context: PageContext,
): Promise<Content> {
  const { id, taskFile, answerFile, testFile } = exercise;
  const markdown = readText(taskFile, LESSON_SIZE_LIMIT);
  const task = parseTask(markdown, taskFile);
  await context.highlighter.prepare(`~~~ts\n${markdown}`);
  const listing = (
    kind: Figure["kind"],
    file: string,
    source: string,
    more: Partial<Figure> = {},
  ): string => {
    const code = context.highlighter.highlight(source.trimEnd(), "ts");
    return figure({ kind, caption: path.basename(file), code, ...more });
  };
  const shown = (file: string): string => listing("code", file, readText(file, ANSWER_SIZE_LIMIT));

  const starter = readText(starterFile(exercise), ANSWER_SIZE_LIMIT);
  const { files, needs } = programOf(exercise, starter, context);
  const file = relativePath(context.root, answerFile);
  const stamp = stampOf(files, file, task);
  const { rules, forbid } = task;
  const teaching = { mistakes: knownMistakes(exercise), examples: examplesOf(exercise) };
  const tests = relativePath(context.root, testFile);
  const answer = listing("answer", answerFile, starter, {
    data: {
      id,
      file,
      stamp,
      ...(needs === undefined && { tests, brief: JSON.stringify({ rules, forbid, ...teaching }) }),
    },
  });
  const hint = (text: string, index: number): string =>
    folded("hint", `Hint ${index + 1}`, prose(text, lineAt(markdown, markdown.lastIndexOf(text))));
  const fixtures = Object.entries(files)
    .filter(([name]) => name.startsWith(`${relativePath(context.root, fixturesFolder(exercise))}/`))
    .map(([name, text]) =>
      folded(
        "reference",
        escapeMarkup(name.split("/").slice(3).join("/")),
        listing("code", name, text),
      ),
    );
  return {
    text: prose(`# ${task.title}`) + prose(task.text),
    rest: [
      prose("## Your answer"),
      needs === undefined ? "" : terminalNote(needs, `npm run check -- ${id}`),
      answer,
      ...fixtures,
      folded("reference", "The tests", shown(testFile)),
      ...(task.hints.length > 0 ? [prose("## Hints"), ...task.hints.map(hint)] : []),
      ...(context.solutions
        ? [
            prose("## Solution"),
            folded("solution", "Show the solution", shown(requireSolution(exercise))),
          ]
        : []),
    ].join(""),
    files,
    stamp,
  };
}
