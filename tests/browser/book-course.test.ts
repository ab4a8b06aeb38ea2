import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { attemptOf } from "../../scripts/check/attempt.ts";
import { settingsFor } from "../../scripts/check/cached-judge.ts";
import { createJudge } from "../../scripts/check/node-judge.ts";
import { loadCourse, solutionFile, starterFile } from "../../scripts/course/course.ts";
import { findFences } from "../../scripts/course/fences.ts";
import { KB } from "../../scripts/limits.ts";
import { readText } from "../../scripts/system/files.ts";
import { mistakeFiles } from "../../scripts/teach/verify/layout.ts";
import { axeViolations } from "../support/browser.ts";
import { read } from "../support/fixture.ts";
import { pristineCourse } from "../support/pristine.ts";
import { press, render, run, visit } from "./support.ts";

const course = loadCourse(pristineCourse());
const site = await render(course.root);
const runnable = course.exercises.filter(({ id }) =>
  read(site.folder, `exercise-${id}.html`).includes("data-tests="),
);

test("most exercises run in the page, and the rest give the terminal command", () => {
  expect(runnable.length).toBeGreaterThan(course.exercises.length * 0.7);
  for (const { id } of course.exercises.filter((each) => !runnable.includes(each))) {
    expect(read(site.folder, `exercise-${id}.html`)).toMatch(
      new RegExp(`needs Node.*npm run check -- ${id}`),
    );
  }
});

test.each(course.chapters)(
  "in $id, solutions pass, and what the terminal's tests reject fails",
  async (chapter) => {
    const exercises = runnable.filter((exercise) => exercise.chapter === chapter.id);
    const answersTo = (exercise) => [
      solutionFile(exercise),
      starterFile(exercise),
      ...mistakeFiles(exercise),
    ];
    const page = await visit(`${site.url}index.html`);
    const passedInPage = [];
    for (const exercise of exercises) {
      await page.goto(`${site.url}exercise-${exercise.id}.html`);
      const answer = page.locator(".answer");
      await press(answer, "Edit");
      for (const file of answersTo(exercise)) {
        await answer.locator(".cm-content").press("ControlOrMeta+a");
        await page.keyboard.insertText(readText(file));
        const shown = await run(answer);
        expect.soft(shown, file).toMatch(file === solutionFile(exercise) ? /^✓/ : /^[✓✗]/);
        if (shown.startsWith("✓") && file !== solutionFile(exercise))
          passedInPage.push(attemptOf(exercise, file));
      }
    }
    // Whatever else the page lets through must be at fault only in its types or by a rule.
    const judge = createJudge(settingsFor(course.root, 30));
    const judgements = await judge.judge(passedInPage).finally(judge.close);
    const missed = judgements
      .flatMap(({ verdict }) => verdict.problems)
      .filter(({ kind }) => kind !== "type" && kind !== "rule");
    expect(missed).toEqual([]);
  },
);

test.each(course.chapters)(
  "$id loads at most 100 KB, and its examples print what the lesson shows",
  async ({ id, lessonFile }) => {
    const page = await visit(`${site.url}chapter-${id}.html`);
    const sizes = page.requested.map((url) => gzipSync(fs.readFileSync(fileURLToPath(url))).length);
    expect(sizes.length).toBeGreaterThanOrEqual(3);
    expect(sizes.reduce((a, b) => a + b)).toBeLessThan(100 * KB);
    const outputs = findFences(readText(lessonFile)).filter(
      ({ attributes }) => "output" in attributes,
    );
    for (const { attributes, body } of outputs) {
      const example = page.locator(`.example[data-file$="${id}/${attributes.output}"]`).first();
      if ((await example.count()) === 0) continue;
      const steady = (text) =>
        text
          .replace(/ +$/gm, "")
          .trimEnd()
          .replace(/\d+\.\d+/g, (n) => ("varies" in attributes ? "0.0" : n));
      expect.soft(steady(await run(example)), attributes.output).toBe(steady(body));
    }
  },
);

test.each(["light", "dark"])("axe finds nothing in the %s theme", async (colorScheme) => {
  const page = await visit(`${site.url}index.html`, { colorScheme });
  const appendices = fs.readdirSync(site.folder).filter((name) => name.startsWith("appendix-"));
  for (const name of [
    "index.html",
    "chapter-path-discovery.html",
    "chapter-lazy-sequences.html",
    ...appendices.slice(0, 2),
    "exercise-odd-numbers.html",
  ]) {
    await page.goto(site.url + name);
    await page
      .locator("details")
      .evaluateAll((all) => all.map((each) => each.setAttribute("open", "")));
    expect.soft(await axeViolations(page), name).toEqual([]);
  }
  await press(page, "Edit");
  await run(page.locator(".answer"));
  expect.soft(await axeViolations(page), "the editor and a failure").toEqual([]);
  await press(page, "Search");
  await page.keyboard.type("reduce");
  await page.locator(".search mark").first().waitFor();
  expect.soft(await axeViolations(page), "search").toEqual([]);
});

test("no lesson is wider than a phone", async () => {
  const page = await visit(`${site.url}index.html`, { viewport: { width: 360, height: 700 } });
  for (const { id } of course.chapters) {
    await page.goto(`${site.url}chapter-${id}.html`);
    expect.soft(await page.evaluate("document.documentElement.scrollWidth"), id).toBe(360);
  }
  expect(await axeViolations(page)).toEqual([]);
});
