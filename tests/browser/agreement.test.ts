import { afterAll, expect, test } from "vitest";
import { attemptOf } from "../../scripts/check/attempt.ts";
import { settingsFor } from "../../scripts/check/cached-judge.ts";
import { createJudge } from "../../scripts/check/node-judge.ts";
import { loadCourse, solutionFile } from "../../scripts/course/course.ts";
import { mistakeFiles } from "../../scripts/course/diagnoses.ts";
import { examplesOf } from "../../scripts/course/examples.ts";
import { colorsFor } from "../../scripts/report/style.ts";
import { stepLines } from "../../scripts/report/trace-text.ts";
import { readText } from "../../scripts/system/files.ts";
import { read } from "../support/fixture.ts";
import { pristineCourse } from "../support/pristine.ts";
import { render } from "./render.ts";
import { asInPage, run, shownVerdict, type, visit } from "./support.ts";

const course = loadCourse(pristineCourse());
const site = await render(course.root);
const pageOf = ({ id }) => read(site.folder, `exercise-${id}.html`);
const runnable = course.exercises.filter((exercise) => pageOf(exercise).includes("data-tests="));
const judge = createJudge(settingsFor(course.root));
afterAll(judge.close);

/** What these give depends on the clock, or on how the engine sorts. */
const UNSTEADY = /plan-a-retry.exercise|sorted-by-key.mistakes.key-in-the-comparator/;

/** For those, only each problem's title and line can be the same. */
function steady(verdict, file) {
  const titlesAndLines = verdict.problems.map((parts) => parts.slice(0, 2));
  return UNSTEADY.test(file) ? { ...verdict, problems: titlesAndLines } : verdict;
}

/** Engines compare in different orders, so the steps within a sort are left out. */
function steadyTrace(text, { id }) {
  const lines = text.split("\n");
  // Here the test does the sorting, and every step after the first is a comparison.
  if (id === "tie-breakers") return lines.slice(0, 1);
  let sortDepth = Infinity;
  return lines.filter((line) => {
    const depth = line.split("│").length;
    if (depth > sortDepth) return false;
    sortDepth = /\.(sort|toSorted)\(/.test(line) ? depth : Infinity;
    return true;
  });
}

test("nearly every exercise runs in the page, and the rest say so above the code", () => {
  expect(runnable.length).toBeGreaterThanOrEqual(130);
  for (const exercise of course.exercises.filter((each) => !runnable.includes(each))) {
    expect(pageOf(exercise)).toMatch(
      new RegExp(`needs Node.*npm run check -- ${exercise.id}.*class="listing answer"`),
    );
  }
});

test.each(course.chapters)(
  "in $id, the page gives the terminal's verdict on every solution, starter and mistake, and its trace",
  async (chapter) => {
    const page = await visit(`${site.url}index.html`);
    for (const exercise of runnable.filter((each) => each.chapter === chapter.id)) {
      const files = [solutionFile(exercise), exercise.answerFile, ...mistakeFiles(exercise)];
      const judgements = await judge.judge(files.map((file) => attemptOf(exercise, file)));
      await page.goto(`${site.url}exercise-${exercise.id}.html`);
      const answer = page.locator(".answer");
      for (const [index, file] of files.entries()) {
        await type(answer, readText(file));
        await run(answer);
        const [inPage, inTerminal] = [
          await shownVerdict(answer),
          asInPage(judgements[index].verdict),
        ];
        expect.soft(steady(inPage, file), file).toEqual(steady(inTerminal, file));
      }
      await type(answer, readText(files[0]));
      await run(answer, "Trace");
      const order = { examples: examplesOf(exercise) };
      const { steps } = await judge.trace(attemptOf(exercise, files[0]), order);
      const [inPage, inTerminal] = [
        await answer.locator("details .printed").textContent(),
        stepLines(steps, 80, colorsFor({})).join("\n"),
      ].map((text) => steadyTrace(text, exercise));
      expect.soft(inPage, exercise.id).toEqual(inTerminal);
    }
  },
);
