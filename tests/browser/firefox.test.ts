import fs from "node:fs";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import puppeteer from "puppeteer-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { findFirefox } from "../support/find-browser.ts";
import { makeCourse, ODD, odd, RIGHT, tempFolder, WRONG_ODD } from "../support/fixture.ts";
import { render } from "./render.ts";

const site = await render(makeCourse());
const downloads = tempFolder("downloads");
// Playwright needs a build of its own. Puppeteer drives the system's, through WebDriver BiDi.
const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: findFirefox(),
  defaultViewport: { width: 1400, height: 900 },
  extraPrefsFirefox: {
    "browser.download.folderList": 2,
    "browser.download.dir": downloads,
    // The pages are files, and Firefox's own services have no business with the network here.
    "network.dns.disabled": true,
    "network.proxy.type": 0,
  },
});
afterAll(() => browser.close());

async function visit(name) {
  const page = await browser.newPage();
  const errors = [];
  // Firefox logs even a rejection that the worker has dealt with, as it does its own markers.
  page.on(
    "pageerror",
    (error) => /uncaught exception: Object|lost/.test(error) || errors.push(error),
  );
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(site.url + name);
  return page;
}

const textOf = (page, selector) => page.$eval(selector, (element) => element.textContent);
const press = (page, name) => page.locator(`button::-p-text(${name})`).click();

async function check(page, code) {
  await page.locator(".cm-content").click();
  await page.evaluate((text) => {
    const editor = document.querySelector(".cm-content");
    const key = { key: "a", [/Mac/.test(navigator.platform) ? "metaKey" : "ctrlKey"]: true };
    editor.dispatchEvent(new KeyboardEvent("keydown", key));
    document.execCommand("insertText", false, text);
  }, code);
  await press(page, "Check");
  await page.waitForSelector(".result[aria-busy=false] .verdict", { timeout: 90_000 });
  return textOf(page, ".result");
}

test("reads, turns the page, runs an example and searches", async () => {
  const page = await visit("index.html");
  await Promise.all([page.waitForNavigation(), page.keyboard.press("ArrowRight")]);
  expect(await textOf(page, "h1")).toBe("Lists");
  await press(page, "Run");
  await expect.poll(() => textOf(page, ".result")).toBe("2\n");
  await press(page, "Search");
  await page.keyboard.type("later");
  await page.waitForSelector(".search mark");
  expect(await textOf(page, ".search li")).toContain("Later");
});

test("edits, checks tests, types and rules, stops an endless loop, and downloads", async () => {
  const page = await visit("exercise-odd.html");
  await press(page, "Edit");
  expect(await check(page, WRONG_ODD)).toMatch(/keeps negative ones exercise.ts:1.*\[-3\].*\[\]/);
  await press(page, "Trace");
  await page.waitForSelector(".source [aria-current]");
  expect(await textOf(page, ".diagram")).toContain("-3 → drop");
  expect(await check(page, odd("return [numbers.slice(9).reduce((n) => n)];"))).toContain(
    "has no start value",
  );
  expect(await check(page, `const n: string = 1;\n${RIGHT.odd}`)).toContain("Type error");
  await page.waitForSelector(".cm-lintRange-error");
  expect(await check(page, `while (false) {}\n${RIGHT.odd}`)).toContain("allows no loops");
  expect(await check(page, odd('throw new Error("no");'))).toContain("exercise.ts:2");
  const stray = `Promise.reject(new Error("lost"));\n${RIGHT.odd}`;
  expect(await check(page, stray)).toContain("Nothing handled this error");
  expect(await check(page, odd("for (;;);"))).toContain("Stopped after 5 s");
  expect(await check(page, RIGHT.odd)).toContain("All 4 tests pass");

  await page.reload();
  await page.waitForSelector(".cm-content");
  expect(await textOf(page, "[aria-current] .progress")).toBe("✓ passed");
  await press(page, "Download my answers");
  const zip = path.join(downloads, "answers.zip");
  await expect
    .poll(() => strFromU8(unzipSync(fs.readFileSync(zip))[`${ODD}/exercise.ts`]))
    .toBe(RIGHT.odd);
});
