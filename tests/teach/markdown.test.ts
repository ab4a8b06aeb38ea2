import path from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { loadCourse } from "../../scripts/course/course.ts";
import { readLesson } from "../../scripts/course/page.ts";
import { parseTask } from "../../scripts/course/task.ts";
import { hintLines, markdownLines } from "../../scripts/report/markdown.ts";
import { colorsFor } from "../../scripts/report/style.ts";
import { verifyPage } from "../../scripts/teach/verify/lessons.ts";
import { createHandout } from "../../scripts/workspace/create.ts";
import { foldlings, REPO } from "../support/cli.ts";
import { makeCourse, read, task, tempFolder, write } from "../support/fixture.ts";

const LESSON = "chapters/01-lists/README.md";
const CODE = ["if (a) {", "\tb();", "", "}"];
const lessonWith = (text) =>
  write(tempFolder(), { [LESSON]: text, "chapters/01-lists/a.ts": CODE.join("\n") });
const verified = (root, fix = false) => verifyPage(path.join(root, LESSON), { root, fix });

test.each([
  ["on a list marker's line", "- ", "  ", "```"],
  ["in a numbered list", "1. Step\n\n   ", "   ", "~~~"],
  ["in a list in a quote", "> 1. ", ">    ", "```"],
  ["in a fold", "<details>\n<summary>A</summary>\n", "", "~~~~"],
  ["in a footnote", "[^a]: A\n\n    ", "    ", "```"],
])("a fence %s is checked and fixed in place, like the next", async (_, lead, prefix, marks) => {
  const page = (lines) =>
    [
      `# Lists\n\n${lead}${marks}ts file=a.ts`,
      ...[...lines, marks].map((line) => (prefix + line).trimEnd()),
      "\n```ts file=a.ts",
      ...lines,
      "```\n",
    ].join("\n");
  const root = lessonWith(page(["old"]));
  const first = 2 + lead.split("\n").length;
  expect((await verified(root)).defects.map(({ line }) => line)).toEqual([first, first + 4]);
  await verified(root, true);
  expect(read(root, LESSON)).toBe(page(CODE));
  expect(await verified(root)).toMatchObject({ defects: [], blocks: 2 });
});

test("a comment hides a fence, a link and a title", async () => {
  const root = lessonWith("<!--\n# Old\n```ts file=gone.ts\n```\n[a](gone.md)\n-->\n# Lists\n");
  expect(await verified(root)).toMatchObject({ defects: [], blocks: 0 });
  expect(readLesson(path.join(root, LESSON)).title).toBe("Lists");
});

test("--fix leaves alone a block whose lines leave its list", async () => {
  const text = "# Lists\n\n- a\n  ```ts file=a.ts\nold\n  ```\n";
  const root = lessonWith(text);
  expect((await verified(root, true)).defects).toEqual([]);
  expect(read(root, LESSON)).toBe(text);
});

test("links are read as the book reads them", async () => {
  const root = lessonWith("# L\n[a](a.ts?x=1&amp;y#z) ``[b](` no)``\n[c][d]\n\n[d]: gone.md\n");
  expect((await verified(root)).defects).toMatchObject([
    { line: 3, reason: expect.stringContaining("gone.md") },
  ]);
});

test("a handout refuses a solution that is quoted after a list's fence", () => {
  const quote = "```ts file=../../solutions/01-lists/01-odd/solution.ts\n```";
  const course = loadCourse(makeCourse({ [LESSON]: `# L\n- \`\`\`\n  a\n  \`\`\`\n\n${quote}\n` }));
  expect(() => createHandout(tempFolder(), course, course.chapters)).toThrow("README.md:6: ");
});

test("a hint may hold a fold and speak of one, and a comment is no hint", () => {
  const first =
    "- ```\n  </details>\n  ```\n\n`</details>` <details><summary>More</summary>a</details> b";
  const text = `${task("T", "Text.").replace("T **clue** 1.", first)}\n<!--\n<details><summary>3</summary>c</details>\n-->\n`;
  expect(parseTask(text, "")).toMatchObject({
    hints: [first, "T **clue** 2."],
    strayLine: undefined,
  });
});

test("the terminal shows formulas, ranges and footnotes, each with its own piece", () => {
  const markdown = task("T", "$f*g*h$, 3~5 or 10~15, Array<T>, caf&eacute;[^a]");
  const { text, hints, whole } = parseTask(
    `${markdown.replace("1.", "[^b]")}\n[^a]: Open\n[^b]: Secret`,
    "",
  );
  const colors = colorsFor({});
  expect(markdownLines(text, 80, colors, whole)).toEqual([
    "$f*g*h$, 3~5 or 10~15, Array<T>, café[^a]",
    "",
    "[^a]: Open",
  ]);
  expect(hintLines(hints, 1, 80, colors, whole).at(-1)).toBe("[^b]: Secret");
});

test("verify and render warn on stderr, and still succeed", async () => {
  const root = makeCourse({
    "chapters/02-promises/README.md": "# Promises\n\n<img src=a>\n",
    "chapters/02-promises/throws.ts": '\nthrow new Error("Lost");\n',
    "chapters/02-promises/fine.ts": "",
  });
  const tag = expect.stringMatching(/^chapters\/02-promises\/README.md:3: warning: This <img>/);
  const thrown = expect.stringMatching(/^chapters\/02-promises\/throws.ts:2: warning: .*Lost/);
  const runs = await Promise.all([foldlings(root, "verify", "2"), foldlings(root, "render")]);
  expect(runs.map(({ code, stderr }) => [code, stderr.trimEnd().split("\n")])).toEqual([
    [0, [tag, thrown, expect.stringContaining("Learners get no diagnosis")]],
    [0, [tag]],
  ]);
});

test("check loads no Markdown parser", async () => {
  const { metafile } = await build({
    entryPoints: [path.join(REPO, "scripts", "commands", "check.ts")],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    metafile: true,
    write: false,
  });
  const imported = Object.values(metafile.inputs).flatMap(({ imports }) =>
    imports.map(({ path }) => path),
  );
  expect(imported).toContain("yaml");
  expect(imported).not.toContain("marked");
});
