import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { makeCourse, odd, RIGHT } from "../support/fixture.ts";
import { render } from "./render.ts";
import { press, run, type, visit } from "./support.ts";

const site = await render(makeCourse());
const compilersIn = (page) => page.requested.filter((url) => url.includes("compiler-"));

test("the editor underlines a type error, explains it, and has hover and completion", async () => {
  const page = await visit(`${site.url}exercise-odd.html`);
  await type(page.locator(".answer"), `// @ts-ignore\nconst wrong: string = 1;\n${RIGHT.odd}`);
  const underlined = page.locator(".cm-lintRange-error");
  expect(await underlined.innerText()).toBe("wrong");
  await underlined.hover();
  expect(await page.locator(".cm-diagnostic").innerText()).toContain("not assignable");
  await page.locator(".cm-content").getByText("filter").hover();
  await expect
    .poll(() => page.locator(".hover").innerText())
    .toContain("ReadonlyArray<number>.filter");

  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("odd([]).toSo");
  await page.getByRole("option", { name: "toSorted" }).click();
  expect(await page.locator(".cm-content").innerText()).toContain("odd([]).toSorted");
});

test("an example's editor underlines within its region", async () => {
  const page = await visit(`${site.url}chapter-lists.html`);
  await type(page.locator(".example"), "console.log(missing);");
  expect(await page.locator(".cm-lintRange-error").innerText()).toBe("missing");
});

test("the compiler is not loaded for a reader who only reads, even with a saved answer", async () => {
  const page = await visit(`${site.url}exercise-odd.html`);
  await type(page.locator(".answer"), RIGHT.odd);
  await run(page.locator(".answer"));
  expect(compilersIn(page)).toHaveLength(1);
  await page.reload();
  await page.locator(".cm-content").hover();
  await page.waitForTimeout(1500);
  await page.goto(`${site.url}chapter-lists.html`);
  expect(await run(page.locator(".example"))).toBe("2\n");
  expect(compilersIn(page)).toHaveLength(1);
});

test.each([
  ["is missing", (file) => fs.rmSync(file)],
  ["is cut short", (file) => fs.truncateSync(file, 1000)],
])("if the compiler %s, the page says so and marks nothing done", async (_, damage) => {
  const { folder, url } = await render(makeCourse());
  const assets = path.join(folder, "assets");
  const file = path.join(
    assets,
    fs.readdirSync(assets).find((name) => name.startsWith("compiler-")),
  );
  const whole = fs.readFileSync(file);
  damage(file);
  const page = await visit(`${url}exercise-odd.html`, { mayLog: /ERR_FILE_NOT_FOUND|SyntaxError/ });
  const answer = page.locator(".answer");
  await type(answer, RIGHT.odd);
  expect(await run(answer)).toMatch(/^✗.*types were not checked/s);
  expect(await page.locator("[aria-current] .progress").textContent()).toBe("");
  fs.writeFileSync(file, whole);
  expect(await run(answer)).toMatch(/^✓/);
});

test("an answer cannot send the page a result", async () => {
  const page = await visit(`${site.url}exercise-odd.html`);
  const forged = [
    { type: "collected", titles: ["a"] },
    { type: "finished", index: 0 },
    { type: "done" },
  ];
  const meddling = `for (const each of ${JSON.stringify(forged)}) (globalThis as any).postMessage(each);`;
  await type(page.locator(".answer"), `${meddling}\n${odd("return [];")}`);
  expect(await run(page.locator(".answer"))).toContain("1 of 4 tests passed");
  await press(page, "Reset");
});
