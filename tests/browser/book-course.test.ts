import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { loadCourse } from "../../scripts/course/course.ts";
import { findFences } from "../../scripts/course/fences.ts";
import { KB } from "../../scripts/limits.ts";
import { readText } from "../../scripts/system/files.ts";
import { axeViolations } from "../support/browser.ts";
import { pristineCourse } from "../support/pristine.ts";
import { render } from "./render.ts";
import { press, run, visit } from "./support.ts";

const course = loadCourse(pristineCourse());
const site = await render(course.root);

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
