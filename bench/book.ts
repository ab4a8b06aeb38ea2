import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { solutionFile } from "../scripts/course/course.ts";
import { selectExercise } from "../scripts/course/names.ts";
import { readText } from "../scripts/system/files.ts";
import { launchBrowser } from "../tests/support/find-browser.ts";
import { foldlings, freshCourse } from "./courses.ts";
import { type Measurement, measure, sideBySide } from "./measure.ts";
import { against, figure } from "./report.ts";
import { EXERCISE, startWatcher } from "./watch.ts";

/** Runs in the page, from the press of Check to its verdict. */
const TIMED_CHECK: string = `new Promise((resolve, reject) => {
  const result = document.querySelector(".answer .result");
  const start = performance.now();
  document.querySelector(".answer .primary").click();
  new MutationObserver(() => {
    if (result.ariaBusy === "true") return;
    if (result.textContent.startsWith("✓")) resolve(performance.now() - start);
    else reject(new Error(result.textContent));
  }).observe(result, { attributes: true });
})`;

/** Check is pressed as soon as the new answer is in, before the editor has asked about its types. */
async function check(page: Page, answer: string): Promise<Measurement> {
  await page.locator(".cm-content").press("ControlOrMeta+a");
  await page.keyboard.insertText(answer);
  return { ms: await page.evaluate<number>(TIMED_CHECK), peakBytes: 0 };
}

export async function benchBook(scratch: string): Promise<void> {
  const course = freshCourse(scratch);
  const exercise = selectExercise(course, EXERCISE);
  await measure(foldlings(course, "render", "--chapters", exercise.chapter));
  const url = pathToFileURL(path.join(course.root, "site", `exercise-${EXERCISE}.html`)).href;
  let edits = 0;
  const answer = (): string =>
    `console.log("save ${++edits}.");\n${readText(solutionFile(exercise))}`;

  const browser = await launchBrowser();
  async function open(): Promise<Page> {
    const page = await browser.newPage();
    await page.goto(url);
    await page.getByRole("button", { name: "Edit" }).click();
    return page;
  }
  try {
    const { first } = await sideBySide(3, {
      async first() {
        const page = await open();
        return check(page, answer()).finally(() => page.close());
      },
    });
    const page = await open();
    await check(page, answer());
    const passed = (mark: string): RegExp => new RegExp(`Passed.*${mark}`, "s");
    const watch = await startWatcher(foldlings(course, "watch", EXERCISE), exercise, passed);
    const { later, terminal } = await sideBySide(31, {
      later: () => pause(400).then(() => check(page, answer())),
      terminal: () => pause(1000).then(watch.save),
    }).finally(watch.stop);
    figure("the first Check in a page, loading the compiler", first);
    figure("a later Check", later);
    figure("watch, from save to verdict", terminal);
    against("times as long as the terminal", later.ms / terminal.ms, { atMost: 5 });
  } finally {
    await browser.close();
  }
}
