import { expect, test } from "vitest";
import { axeViolations } from "../support/browser.ts";
import { makeCourse, odd, WRONG_ODD } from "../support/fixture.ts";
import { render } from "./render.ts";
import { press, run, type, visit } from "./support.ts";

const site = await render(makeCourse());

async function answering(code) {
  const page = await visit(`${site.url}exercise-odd.html`);
  await type(page.locator(".answer"), code);
  return [page, page.locator(".answer")];
}

test("a slip is named under the failure", async () => {
  const [, answer] = await answering(odd("return numbers.filter((n) => { n % 2; });"));
  expect(await run(answer)).toContain("Likely mistake: The callback of `filter` on line 2");
});

test("Trace steps through the call that fails, forward and back, and marks each line", async () => {
  const [page, answer] = await answering(WRONG_ODD);
  expect(await run(answer, "Trace")).toMatch(/keeps negative ones.*odd\(\[-3, -2\]\)/s);
  const now = async () => [
    await page.locator(".source [aria-current]").getAttribute("data-line"),
    await page.locator(".diagram .now").textContent(),
  ];
  await expect.poll(now).toEqual(["1", " odd([-3, -2])"]);
  for (const button of ["Step", "Step", "Step", "Back"]) await press(answer, button);
  expect(await now()).toEqual(["2", "filter (n) =>: -3 → drop"]);
  expect(await axeViolations(page)).toEqual([]);
  expect(
    page.requested.filter((url) => !url.startsWith("file:") && !url.startsWith("blob:")),
  ).toEqual([]);
});

test("a typed call is traced, its text stays text, and an endless or mistyped one says so", async () => {
  const [page, answer] = await answering(`${WRONG_ODD}export function spin() { for (;;); }`);
  await run(answer, "Trace");
  async function tracing(call) {
    await page.getByLabel("Another call").fill(call);
    return run(answer, "Trace it");
  }
  expect(await tracing('odd(["<img src=x>"])')).toContain('odd(["<img src=x>"])');
  expect(await answer.locator("img").count()).toBe(0);
  expect(await tracing("spin()")).toContain("It may be endless");
  expect(await tracing("odd([1")).toContain("must be one expression");
});
