import axe from "axe-core";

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
