import fs from "node:fs";
import path from "node:path";
import axe from "axe-core";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

function usualPlaces(env) {
  const onPath = (env.PATH ?? "")
    .split(path.delimiter)
    .filter(Boolean)
    .flatMap((folder) =>
      NAMES.flatMap((name) => [name, `${name}.exe`].map((each) => path.join(folder, each))),
    );
  const onMac = ["Chromium", "Google Chrome", "Microsoft Edge"].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  const onWindows = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((folder) => [
      path.join(folder, "Google", "Chrome", "Application", "chrome.exe"),
      path.join(folder, "Microsoft", "Edge", "Application", "msedge.exe"),
    ]);
  return [...onPath, ...onMac, ...onWindows];
}

export function findChromium(env = process.env) {
  const found = (env.CHROMIUM ? [env.CHROMIUM] : usualPlaces(env)).find((file) =>
    fs.statSync(file, { throwIfNoEntry: false })?.isFile(),
  );
  if (found) return found;
  throw new Error(
    env.CHROMIUM
      ? `CHROMIUM is set to ${env.CHROMIUM}, which is not a file. Correct it.`
      : "The browser tests need Chromium, Chrome or Edge. Install one, or set CHROMIUM to its path.",
  );
}

export function launchBrowser() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
}

/**
 * Opens a page with storage of its own. `problems` collects console errors, uncaught errors and
 * requests to another host, which are also blocked. `requests` collects every URL asked for.
 */
export async function openPage(browser, url, { beforeLoad, ...options } = {}) {
  const context = await browser.newContext(options);
  const isForeign = ({ protocol, host }) =>
    /^(http|ws)s?:$/.test(protocol) && host !== new URL(url).host;
  const problems = [];
  const requests = [];
  await context.route(isForeign, (route) => {
    problems.push(`A request to another host: ${route.request().url()}`);
    return route.abort();
  });
  if (beforeLoad) await context.addInitScript(beforeLoad);
  const page = await context.newPage();
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(url);
  return { page, problems, requests, close: () => context.close() };
}

/** What axe-core objects to on the page as it stands, one line for each element. */
export async function axeViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(
    "axe.run({ preload: false, resultTypes: ['violations'] })",
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.target} ${node.failureSummary}`),
  );
}
