import fs from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { start } from "../support/cli.ts";
import { findChromium } from "../support/find-browser.ts";
import { later, makeCourse, ODD, odd, RIGHT, task, WRONG_ODD, write } from "../support/fixture.ts";
import { openJudge } from "../support/judge.ts";
import { render } from "./render.ts";
import { asInPage, hostUnderSubPath, press, run, shownVerdict, type, visit } from "./support.ts";

const MARKUP = '</script><b title="x">';
const root = makeCourse(
  {
    "chapters/README.md": "# A small course\n",
    "chapters/01-lists/README.md": [
      "# Lists",
      "![A square](square.svg) See [again](../02-promises/README.md#повтор-1).",
      "```ts file=sum.ts#middle\n```",
      "```text output=sum.ts diagram\nmap a: 1 → 2\nfilter b: 2 → keep\n[ 2 ]\n```",
      "<details>\n<summary>Show</summary>\n\nA folded answer.\n\n</details>",
    ].join("\n\n"),
    "chapters/01-lists/square.svg":
      '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    "chapters/01-lists/lib/two.ts": "export const two = await Promise.resolve(2);",
    "chapters/01-lists/sum.ts": `import { two } from "./lib/two.ts";\n// #region middle\nconst total: number = two + 1;\n// #endregion\nsetTimeout(() => console.log({ total }, '${MARKUP}'), 50);\n`,
    "chapters/02-promises/README.md": `# Promises\n\n## Повтор\n\nUse flatMap.\n\n## Повтор\n\n纯函数没有副作用 ${MARKUP}\n`,
    [`${ODD}/README.md`]: task(`Odd ${MARKUP}`, "No loops.", "rules: [no-loops]"),
  },
  "my côurse [1]",
);
const site = await render(root);
const hosted = await hostUnderSubPath(site.folder);
const terminal = openJudge(5);

describe.each([
  ["from file://", site.url],
  ["under a sub-path", hosted],
])("%s", (_, base) => {
  test("reads, with images, links and arrow keys", async () => {
    const page = await visit(`${base}index.html`);
    await page.keyboard.press("ArrowRight");
    await page.waitForURL(/chapter-lists/);
    expect(await page.getByAltText("A square").evaluate((image) => image.naturalWidth)).toBe(9);
    expect(page.requested.join()).not.toMatch(/editor|runner|compiler|search|sections|code-/);
    await page.getByRole("link", { name: "again" }).click();
    await page.waitForURL(/chapter-promises/);
    expect(await page.locator(":target").getAttribute("id")).toBe("повтор-1");
    await page.locator(".on-page a").first().click();
    expect(await page.locator(":target").getAttribute("id")).toBe("повтор");
    await page.keyboard.press("ArrowLeft");
    await page.waitForURL(/exercise-double/);
  });

  test("searches by keyboard", async () => {
    const page = await visit(`${base}index.html`);
    await page.keyboard.press("/");
    await page.keyboard.type("flatMap");
    await expect.poll(() => page.locator(".search mark").allTextContents()).toEqual(["flatMap"]);
    await page.getByRole("searchbox").fill("函数");
    expect(await page.locator(".search li").innerText()).toContain(`纯函数没有副作用 ${MARKUP}`);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.waitForURL(/chapter-promises/);
    expect(await page.locator(":target").getAttribute("id")).toBe("повтор-1");
  });

  test("edits a region, and runs the whole file", async () => {
    const example = (await visit(`${base}chapter-lists.html`)).locator(".example");
    expect(await run(example)).toBe(`{ total: 3 } ${MARKUP}\n`);
    await type(example, 'import fc from "fast-check";\nconst total = [two, typeof fc.nat];');
    expect(await run(example)).toContain("{ total: [ 2, 'function' ] }");
    await type(example, "const total = null.length;");
    expect(await run(example)).toMatch(/TypeError.*const total = null.length/s);
    await press(example, "Reset");
    expect(await run(example)).toContain("total: 3");
  });

  test("fails, fixes, reloads and downloads an exercise", async () => {
    const page = await visit(`${base}exercise-odd.html`);
    const answer = page.locator(".answer");
    expect(await page.title()).toBe(`Odd ${MARKUP} · A small course`);
    expect(await run(answer)).toContain("replace todo() with your code");
    await type(answer, WRONG_ODD);
    expect(await run(answer)).toMatch(/keeps negative ones.*expected\s+\[-3\]\s+received\s+\[\]/s);
    await page.getByText("Hint 1").click();
    expect(await page.locator(".hint[open]").innerText()).toContain(`Odd ${MARKUP} clue 1.`);
    await type(answer, RIGHT.odd);
    await page.keyboard.press("ControlOrMeta+Enter");
    await page.getByText("All 4 tests pass").waitFor();

    await page.reload();
    expect(await page.locator(".cm-content").innerText()).toContain("n % 2 !== 0");
    expect(await page.locator("[aria-current] .progress").textContent()).toBe("✓ passed");
    await page.goto(`${base}index.html`);
    expect(await page.locator("main .progress").first().textContent()).toBe("1/2 passed");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      press(page, "Download my answers"),
    ]);
    const files = Object.entries(unzipSync(fs.readFileSync(await download.path())));
    expect(files.map(([name, bytes]) => [name, strFromU8(bytes)])).toEqual([
      [`${ODD}/exercise.ts`, RIGHT.odd],
    ]);
  });
});

describe("checking", () => {
  async function answerTo(id, code, options) {
    const answer = (await visit(`${site.url}exercise-${id}.html`, options)).locator(".answer");
    await type(answer, code);
    return answer;
  }

  test.each([
    ["a wrong value", "odd", WRONG_ODD],
    ["a constant", "double", "export const double = () => [2, 4];"],
    ["a changed input", "odd", odd("return (numbers as number[]).sort().filter((n) => n % 2);")],
    ["a renamed export", "odd", RIGHT.odd.replace("odd", "uneven")],
    [
      "an argument that lacks a property",
      "odd",
      `const f = (_: { a: 1 }) => 1;\nconst none = {};\nf(none);\n${RIGHT.odd}`,
    ],
    ["a loop", "odd", `while (false) {}\n${RIGHT.odd}`],
    ["a hidden type error", "odd", `// @ts-nocheck\nconst n: 1 | "a" = true;\n${RIGHT.odd}`],
    [
      "a type from fast-check",
      "odd",
      `import fc from "fast-check";\nconst n: 1 = fc.nat();\n${RIGHT.odd}`,
    ],
    ["an import of the tests", "odd", `import "./exercise.test.ts";\n${RIGHT.odd}`],
    ["an import of vitest", "odd", `import "vitest";\n${RIGHT.odd}`],
    ["a missing helper", "odd", `import "./helper.ts";\n${RIGHT.odd}`],
    ["a replaced built-in", "odd", `Object.is = () => true;\n${RIGHT.odd}`],
    ["only a comment", "odd", "// Nothing yet"],
    ["a curly quote", "odd", odd("return “a”;")],
    ["a throw while loading", "odd", `${RIGHT.odd}\nthrow new Error("early");`],
    [
      "endless recursion",
      "odd",
      "export const odd = (ns: readonly number[]): number[] => [...odd(ns)];",
    ],
    ["a promise that never settles", "later", later("return new Promise(() => {});")],
    [
      "an unhandled rejection",
      "later",
      later('Promise.reject(new Error("lost"));\n  return value;'),
    ],
  ])("words %s as the terminal does", async (_, id, code) => {
    const [answer, verdict] = await Promise.all([answerTo(id, code), terminal.verdict(id, code)]);
    await run(answer);
    expect(verdict.status).toBe("failed");
    expect(await shownVerdict(answer)).toEqual(asInPage(verdict));
  });

  test("stops an endless loop, cuts its output, and goes on working", async () => {
    const answer = await answerTo("odd", odd('for (;;) console.log("again");'));
    expect(await run(answer)).toMatch(
      /Stopped after 5 s in the test "keeps the odd numbers".*cut at 64 KB/s,
    );
    await type(answer, RIGHT.odd);
    expect(await run(answer)).toContain("All 4 tests pass");
    // Only the compiler and a spare are left.
    await expect.poll(() => answer.page().workers().length).toBe(2);
  });

  test("gives the terminal command for an answer that needs Node", async () => {
    expect(await run(await answerTo("odd", odd("process.exit(0);")))).toMatch(
      /needs Node, for process.*npm run check -- odd/s,
    );
  });

  test("undoes a reset, even after a reload, and loses nothing typed since", async () => {
    const answer = await answerTo("odd", RIGHT.odd);
    await press(answer, "Reset");
    await answer.page().reload();
    expect(await run(answer)).toContain("replace todo()");
    await type(answer, WRONG_ODD);
    await press(answer, "Undo reset");
    expect(await run(answer)).toContain("All 4 tests pass");
    await press(answer, "Undo reset");
    expect(await run(answer)).toContain("keeps negative ones");
  });
});

describe("reading", () => {
  test("needs no JavaScript, even on a phone", async () => {
    const page = await visit(`${site.url}chapter-lists.html`, {
      javaScriptEnabled: false,
      viewport: { width: 360, height: 700 },
    });
    await page.getByText("Show", { exact: true }).click();
    expect(await page.locator("main").innerText()).toMatch(/two \+ 1.*2 → keep.*A folded answer/s);
    await press(page, "Contents");
    await page.locator("#Sidebar").getByText("Promises").click();
    await page.waitForURL(/chapter-promises/);
  });

  test("steps through a diagram, which still prints whole", async () => {
    const page = await visit(`${site.url}chapter-lists.html`);
    const visible = () => page.locator(".diagram li > span:visible").count();
    const counts = [];
    for (const name of ["Step", "Step", "Back"]) counts.push(await press(page, name).then(visible));
    expect(counts).toEqual([1, 2, 1]);
    await page.emulateMedia({ media: "print" });
    expect(await visible()).toBe(3);
    await page.emulateMedia({ media: "screen" });
    await press(page, "Play");
    await expect.poll(visible).toBe(3);
  });

  test("copies code, and remembers the theme", async () => {
    const page = await visit(`${hosted}chapter-lists.html`, {
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await press(page, "Copy");
    await expect
      .poll(() => page.evaluate("navigator.clipboard.readText()"))
      .toBe("const total: number = two + 1;");
    await press(page, "Switch between light and dark");
    await page.reload();
    expect(await page.evaluate("getComputedStyle(document.body).colorScheme")).toBe("dark");
  });
});

test("serve reloads on a save, and keeps the last good book through an error", async () => {
  const course = makeCourse();
  const { child, seen } = start(course, ["serve", "--port", "0"]);
  onTestFinished(() => child.kill());
  await expect.poll(() => seen.stdout).toContain("Serving");
  const page = await visit(`${/http:\S+/.exec(seen.stdout)[0]}chapter-promises.html`);
  write(course, { "chapters/02-promises/README.md": "# Broken\n\n![New](new.svg)\n" });
  expect(await page.getByRole("alert").innerText()).toContain(
    "README.md:3: The image new.svg leads nowhere",
  );
  await page.reload();
  expect(await page.locator("h1").innerText()).toBe("Promises");
  write(course, { "chapters/02-promises/new.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>' });
  await page.getByRole("heading", { name: "Broken" }).waitFor();
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("a machine with no Chromium is told what to do", () => {
  expect(() => findChromium({ CHROMIUM: root })).toThrow("CHROMIUM is set to");
});
