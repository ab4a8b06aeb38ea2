import path from "node:path";
import { createHighlighter } from "../../scripts/book/code/highlight.ts";
import { buildBook } from "../../scripts/book/site.ts";
import { loadCourse } from "../../scripts/course/course.ts";
import { makeCourse } from "../support/fixture.ts";

export const LESSON = "chapters/01-lists/README.md";
export const PAGE = "chapter-lists.html";

// The browser tests cover the bundles. Making them for each file here would only be slow.
const press = {
  assets: { files: [], style: "book.css", script: "book.js", bundles: {} },
  highlighter: await createHighlighter(),
};

export async function bookOf(root, options = {}) {
  const { site } = await buildBook(loadCourse(root), options, press);
  return Object.fromEntries([...site].map(([name, content]) => [name, String(content)]));
}

export const book = (changes, options) => bookOf(makeCourse(changes), options);

/** The content of the first lesson's page, given its Markdown. */
export async function lesson(markdown, changes = {}) {
  const site = await book({ [LESSON]: `# Lists\n\n${markdown}\n`, ...changes });
  return /<article.*<\/article>/s.exec(site[PAGE])[0];
}

/** What a build warns of, as lines of `file:line: reason`. */
export async function warnings(changes) {
  const root = makeCourse(changes);
  return placed(root, (await buildBook(loadCourse(root), {}, press)).warnings);
}

export const placed = (root, errors) =>
  errors.map(
    ({ file, line, reason }) =>
      `${path.relative(root, file).replaceAll("\\", "/")}${line ? `:${line}` : ""}: ${reason}`,
  );

/** Why a build fails, as lines of `file:line: reason`. */
export async function faults(changes, options) {
  const root = makeCourse(changes);
  const error = await bookOf(root, options).then(
    () => new Error("The build succeeded"),
    (thrown) => thrown,
  );
  if (!error.faults) throw error;
  return placed(root, error.faults);
}

/** The value in a data script, such as `sections`. */
export function dataIn(site, stem) {
  const script = site[Object.keys(site).find((name) => name.startsWith(`assets/${stem}-`))];
  return JSON.parse(JSON.parse(/JSON\.parse\((.*)\)\);/s.exec(script)[1]));
}
