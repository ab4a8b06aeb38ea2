import fs from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { hashOf } from "../../scripts/system/hash.ts";
import { makeCourse, ODD, odd, RIGHT, read, WRONG_ODD, write } from "../support/fixture.ts";
import { render } from "./render.ts";
import { press, run, type, visit } from "./support.ts";

const FRONT = "chapters/README.md";
const titled = (title) => makeCourse({ [FRONT]: `# ${title}\n` });
const site = await render(titled("First"));
const PAGE = "exercise-odd.html";

const shownIn = (page) => page.locator(".cm-content").innerText();
const markIn = (page) => page.locator("[aria-current] .progress").textContent();

async function answered(url, code, options) {
  const page = await visit(url + PAGE, options);
  await type(page.locator(".answer"), code);
  return page;
}

/** Leaves storage as the first release did: under the title's hash, and with no stamp. */
async function withOldStorage(url, title, code) {
  const page = await visit("about:blank");
  await page.goto(`${url}.foldlings-site.json`);
  await page.evaluate(
    ([book, answer]) => {
      localStorage.setItem(`foldlings:${book}:answer:odd`, answer);
      localStorage.setItem(`foldlings:${book}:backup:odd`, "// before the reset");
    },
    [hashOf(title), JSON.stringify({ code, passed: true })],
  );
  return page;
}

describe("an answer that the first release stored", () => {
  test("opens with its backup, and is done once it has been judged again", async () => {
    const page = await withOldStorage(site.url, "First", RIGHT.odd);
    await page.goto(`${site.url}index.html`);
    expect(await page.locator("main .progress").first().textContent()).toContain("judged again");
    await page.goto(site.url + PAGE);
    await expect.poll(() => markIn(page)).toBe("✓ passed");
    await press(page, "Undo reset");
    expect(await shownIn(page)).toBe("// before the reset");
  });

  test("is no longer done if it breaks a rule", async () => {
    const page = await withOldStorage(site.url, "First", `while (false) {}\n${RIGHT.odd}`);
    await page.goto(site.url + PAGE);
    await page.getByText("allows no loops").waitFor();
    expect(await markIn(page)).toBe("");
  });

  test("opens though the title changed before the reader came back", async () => {
    const root = titled("Before");
    const { url } = await render(root);
    const page = await withOldStorage(url, "Before", WRONG_ODD);
    await render(write(root, { [FRONT]: "# After\n" }));
    await page.goto(url + PAGE);
    expect(await shownIn(page)).toContain("n % 2 === 1");
  });
});

test("answers survive a new title in a site that was built from nothing", async () => {
  const root = titled("Before");
  const { url } = await render(root);
  const page = await answered(url, WRONG_ODD);
  await run(page.locator(".answer"));
  await render(write(root, { [FRONT]: "# After\n", site: null }));
  await page.reload();
  expect([await page.title(), await shownIn(page)]).toEqual([
    "Odd · After",
    expect.stringContaining("n % 2 === 1"),
  ]);
});

test("a pass is judged again when the tests change", async () => {
  const root = titled("Stricter");
  const page = await answered((await render(root)).url, RIGHT.odd);
  await run(page.locator(".answer"));
  const tests = `${ODD}/exercise.test.ts`;
  const more = `test("a new demand", () => expect(odd([1])).toEqual([]));`;
  await render(write(root, { [tests]: read(root, tests) + more }));
  await page.reload();
  await page.locator(".result").getByText("a new demand", { exact: true }).waitFor();
  expect(await markIn(page)).toBe("");
});

test("one course's answers are kept from another's", async () => {
  const page = await answered(site.url, RIGHT.odd);
  await page.goto((await render(titled("Second"))).url + PAGE);
  expect(await run(page.locator(".answer"))).toContain("replace todo()");
});

describe("with two tabs", () => {
  async function twoTabs(beforeLoad) {
    const older = await answered(site.url, WRONG_ODD, { beforeLoad });
    const newer = await older.context().newPage();
    await newer.goto(site.url + PAGE);
    await newer.locator(".cm-content").waitFor();
    await type(newer.locator(".answer"), RIGHT.odd);
    await run(newer.locator(".answer"));
    return [older, newer];
  }

  test("the older follows the newer, and a key pressed there loses nothing", async () => {
    const [older, newer] = await twoTabs();
    expect([await shownIn(older), await markIn(older)]).toEqual([await shownIn(newer), "✓ passed"]);
    await older.locator(".cm-content").press("Space");
    await newer.reload();
    expect(await shownIn(newer)).toContain("n % 2 !== 0");
  });

  test("that do not hear of each other, both versions are kept", async () => {
    const deaf = `for (const name of ["storage", "focus", "pageshow"])
      addEventListener(name, (event) => event.stopImmediatePropagation());`;
    const [older] = await twoTabs(deaf);
    await older.locator(".cm-content").press("Space");
    await older.reload();
    expect(await shownIn(older)).toContain("n % 2 === 1");
    await press(older, "Show the other");
    await expect.poll(() => shownIn(older)).toContain("n % 2 !== 0");
    await older.reload();
    expect(await shownIn(older)).toContain("n % 2 !== 0");
    await press(older, "Show the other");
    await expect.poll(() => shownIn(older)).toContain("n % 2 === 1");
  });
});

test.each([
  [
    "blocked",
    'Object.defineProperty(window, "localStorage", { get() { throw new Error("no"); } })',
  ],
  [
    "full",
    `for (let size = 2 ** 22, key = 0; size >= 1; )
      try { localStorage.setItem(key++, "x".repeat(size)); } catch { size /= 2; }`,
  ],
])("where storage is %s, the page says so and the download works", async (_, beforeLoad) => {
  const code = odd("return numbers.filter((n) => n % 2);");
  const page = await answered(site.url, code, { beforeLoad });
  expect(await run(page.locator(".answer"))).toContain("All 4 tests pass");
  expect(await page.getByRole("alert").innerText()).toContain("not keeping your answer");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(page, "Download my answers"),
  ]);
  const files = unzipSync(fs.readFileSync(await download.path()));
  expect(strFromU8(files[`${ODD}/exercise.ts`])).toBe(code);
});
