import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { axeViolations } from "../support/browser.ts";
import { grade, student, zip } from "../support/class.ts";
import { makeCourse, ODD, odd, WRONG_ODD } from "../support/fixture.ts";
import { visit } from "./support.ts";

// Windows allows no angle brackets in a file's name, so the tags go in an answer's error.
const NAME = "Zoë &amp; O'Neil #1 100%";
const MARKUP = "<img src=x onerror=alert(1)>";
const root = makeCourse({
  ...student("class/right"),
  ...student("class/wrong", { [`${ODD}/exercise.ts`]: WRONG_ODD }),
  ...student(`class/${NAME}`, { [`${ODD}/exercise.ts`]: odd(`throw new Error("${MARKUP}");`) }),
  [`class/partly/${ODD}/exercise.ts`]: WRONG_ODD,
  "class/climber.zip": zip({ "../exercise.ts": "" }),
});
await grade(root, "out", "--partial");
const classPage = pathToFileURL(path.join(root, "out", "index.html")).href;
const rowsOf = (table) =>
  table
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

test("the class page maps students by exercises, and ranks the failed tests", async () => {
  const page = await visit(classPage);
  expect(await rowsOf(page.locator(".heat"))).toEqual([
    [NAME, "3", "✗", "✓", "✓"],
    ["climber", "0", "✗", "✗", "✗"],
    ["partly", "0.5", "◐", "·", "·"],
    ["right", "4", "✓", "✓", "✓"],
    ["wrong", "3.5", "◐", "✓", "✓"],
  ]);
  const [mostFailed] = await rowsOf(page.locator("table").last());
  expect(mostFailed).toEqual(["3", "1.1 odd", "keeps negative ones"]);
  expect(await page.locator("article").first().textContent()).toMatch(/climber.*climbs out/);
});

test("a name leads to its feedback, where what the student wrote stays text", async () => {
  const page = await visit(classPage);
  await page.getByRole("link", { name: NAME }).click();
  expect(await page.locator("h1").textContent()).toBe(`Feedback for ${NAME}`);
  expect(await page.locator(".problem").first().textContent()).toContain(MARKUP);
  expect(await page.locator("img").count()).toBe(0);
});

test("feedback dwells only on what was handed in", async () => {
  const page = await visit(classPage);
  await page.locator(".heat").getByRole("link", { name: "partly" }).click();
  expect(await page.locator("article h3").count()).toBe(1);
  expect(await page.locator("tbody tr").last().textContent()).toContain("not handed in");
});

test.each(["light", "dark"])("both pages fit a phone and pass axe in %s", async (colorScheme) => {
  const page = await visit(classPage, { colorScheme, viewport: { width: 360, height: 700 } });
  const faults = async () => [
    await page.evaluate("document.documentElement.scrollWidth"),
    await axeViolations(page),
  ];
  expect(await faults()).toEqual([360, []]);
  await page.getByRole("link", { name: "wrong" }).click();
  expect(await page.locator("dl").first().textContent()).toContain("expected[-3]received[]");
  expect(await faults()).toEqual([360, []]);
});
