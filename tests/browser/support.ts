import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { afterAll, expect, onTestFinished } from "vitest";
import { contentType } from "../../scripts/book/output/media.ts";
import { remarksOn } from "../../scripts/verdict/verdict.ts";
import { openPage } from "../support/browser.ts";
import { launchBrowser } from "../support/find-browser.ts";

export const browser = await launchBrowser();
afterAll(() => browser.close());

/** A plain static host that has the site under /course/, and nothing anywhere else. */
export async function hostUnderSubPath(folder) {
  const server = http.createServer(({ url }, response) => {
    const file = path.join(folder, decodeURIComponent(url.slice("/course/".length)));
    if (!url.startsWith("/course/") || !fs.existsSync(file)) response.writeHead(404).end();
    else response.writeHead(200, { "content-type": contentType(file) }).end(fs.readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/course/`;
}

/** Opens a page for one test, which fails if the page logs an error or asks another host. */
export async function visit(url, { mayLog, ...options } = {}) {
  const { page, problems, requests, close } = await openPage(browser, url, options);
  onTestFinished(async () => {
    await close();
    expect(problems.filter((each) => !mayLog?.test(each))).toEqual([]);
  });
  return Object.assign(page, { requested: requests });
}

export const press = (within, name) => within.getByRole("button", { name, exact: true }).click();

export async function type(figure, code) {
  // The button is already gone if a saved answer has opened the editor.
  await figure.evaluate((element) =>
    [...element.querySelectorAll("button")].find((each) => each.textContent === "Edit")?.click(),
  );
  await figure.locator(".cm-content").press("ControlOrMeta+a");
  await figure.page().keyboard.insertText(code);
}

/** Presses Run or Check, or the button with this label, and gives the text of the result. */
export function run(figure, label) {
  return figure.evaluate(async (element, label) => {
    const result = element.querySelector(".result");
    const named = [...element.querySelectorAll("button")].find(
      (each) => each.textContent === label,
    );
    (named ?? element.querySelector(".primary")).click();
    while (result.ariaBusy === "true") await new Promise((resolve) => setTimeout(resolve, 5));
    // biome-ignore lint/performance/useDomNodeTextContent: the tests read what a person would see
    return result.checkVisibility() ? result.innerText : result.textContent;
  }, label);
}

/** Whether the page shows a pass, and the words and lines of every problem that it shows. */
export function shownVerdict(figure) {
  return figure.evaluate((element) => ({
    passed: element.querySelector(".verdict.passed") !== null,
    problems: [...element.querySelectorAll(".problem")].map((problem) =>
      [...problem.querySelectorAll("strong, .quiet, dt, dd, .advice")].map(
        (part) => part.textContent,
      ),
    ),
  }));
}

/** The terminal's verdict in the same form. */
export function asInPage({ status, problems, file: answer }) {
  return {
    passed: status === "passed",
    problems: problems.map((problem) => {
      const { message, file, line, column, details = [] } = problem;
      const name = file === answer ? "exercise.ts" : path.basename(file);
      const place = [name, line, column].filter(Boolean).join(":");
      return [message, place, ...details.flat(), ...remarksOn(problem)];
    }),
  };
}
