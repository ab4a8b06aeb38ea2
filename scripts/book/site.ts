import path from "node:path";
import type { Course } from "../course/course.ts";
import { isHandout } from "../course/manifest.ts";
import { selectChapters } from "../course/names.ts";
import { FileError } from "../system/errors.ts";
import { isFile } from "../system/files.ts";
import { hashOf } from "../system/hash.ts";
import { relativePath } from "../system/paths.ts";
import { createHighlighter, type Highlighter } from "./code/highlight.ts";
import type { AnswerFiles, Section } from "./data.ts";
import { BookError } from "./faults.ts";
import { idsIn, plainText } from "./markdown/text.ts";
import { type Assets, buildAssets } from "./output/assets.ts";
import { dataAsset, type Site, type SiteFile, urlOf } from "./output/files.ts";
import { framed, pageBody, placeOf, wholeBook } from "./pages/layout.ts";
import { brokenAnchors, pagesBySource } from "./pages/links.ts";
import { pager, sidebar, unitsOf } from "./pages/navigation.ts";
import { outlineOf } from "./pages/outline.ts";
import { type Page, renderPage } from "./pages/page.ts";
import { objectionsIn } from "./pages/privacy.ts";

export interface BookOptions {
  readonly chapters?: readonly string[];
  readonly solutions?: boolean;
  /** What readers' answers are kept under. A first edition takes it from its title. */
  readonly bookId?: string;
}

/** Slow to make, and good for any number of builds. */
export interface Press {
  readonly assets: Assets;
  readonly highlighter: Highlighter;
}

export interface Book {
  readonly site: Site;
  readonly pages: number;
  /** The files that the pages show, run or link to. */
  readonly sources: readonly string[];
  readonly warnings: readonly FileError[];
}

export async function createPress(): Promise<Press> {
  const [assets, highlighter] = await Promise.all([buildAssets(), createHighlighter()]);
  return { assets, highlighter };
}

async function renderPages(
  course: Course,
  { chapters = [], solutions = false }: BookOptions,
  { highlighter }: Press,
): Promise<readonly Page[]> {
  const { root } = course;
  const chosen = new Set(selectChapters(course, chapters));
  const all = outlineOf(course);
  const shown = all.filter(({ chapter }) => !chapter || chosen.has(chapter));
  const objection = objectionsIn(root, solutions);
  const handout = isHandout(root);
  const isWithheld = (file: string): boolean => handout && !isFile(file);
  const context = {
    root,
    highlighter,
    solutions,
    objection,
    isWithheld,
    pages: pagesBySource(all, shown),
  };
  const pages: Page[] = [];
  const unread: FileError[] = [];
  for (const entry of shown) {
    try {
      pages.push(await renderPage(entry, context));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      unread.push(error);
    }
  }
  const ids = new Map(pages.map(({ entry, html }) => [entry, idsIn(html)]));
  const faults = [
    ...unread,
    ...pages.flatMap((page) => [...page.faults, ...brokenAnchors(page.anchors, ids)]),
  ];
  if (faults.length === 0) return pages;
  throw new BookError(
    faults.sort((a, b) => a.file.localeCompare(b.file) || (a.line ?? 0) - (b.line ?? 0)),
  );
}

function sectionsOf(page: Page): readonly Section[] {
  return page.searched.map(({ id, label, body }, index) => ({
    url: urlOf(page.entry.name) + (index === 0 ? "" : `#${id}`),
    page:
      index === 0
        ? placeOf(page)
        : `${placeOf(page)} · ${plainText(page.title)}`.replace(/^ · /, ""),
    heading: plainText(label),
    text: plainText(
      body.replace(
        /<figcaption>.*?<\/figcaption>|<p class="terminal">.*?<\/p>|<\/pre>|<br>/gs,
        " ",
      ),
    ).replace(/\s+/g, " "),
  }));
}

function siteFiles(
  course: Course,
  pages: readonly Page[],
  assets: Assets,
  bookId?: string,
): readonly SiteFile[] {
  const book = pages[0]?.title ?? "";
  const units = unitsOf(pages);
  const positions = new Map(
    units.flatMap(({ page, exercises }, index) =>
      [page, ...exercises].map((each) => [each, index]),
    ),
  );
  const answers: AnswerFiles = course.exercises.map(({ id, answerFile }) => [
    id,
    relativePath(course.root, answerFile),
  ]);
  const sections = dataAsset("sections", pages.flatMap(sectionsOf));
  const answerFiles = dataAsset("answer-files", answers);
  const settings = {
    course: bookId ?? hashOf(book),
    compiler: assets.compiler,
    bundles: assets.bundles,
    sections: sections[0],
    answerFiles: answerFiles[0],
  };
  const filesOf = (page: Page, index: number): readonly SiteFile[] => {
    const code = Object.keys(page.code).length > 0 ? [dataAsset("code", page.code)] : [];
    const frame = {
      book,
      title: page.entry.kind === "front" ? undefined : page.title,
      language: page.language,
      assets,
      settings: { ...settings, code: code[0]?.[0] },
      sidebar: sidebar(units, positions.get(page) ?? 0, page),
    };
    const main = pageBody(page, units) + pager(pages[index - 1], pages[index + 1]);
    return [...code, ...page.copies, [page.entry.name, Buffer.from(framed(frame, main))]];
  };
  const whole = { book, title: "The whole book", assets, settings, sidebar: sidebar(units, 0) };
  return [
    ...assets.files,
    sections,
    answerFiles,
    ...pages.flatMap(filesOf),
    ["print.html", framed({ ...whole, language: pages[0]?.language }, wholeBook(pages, units))],
  ];
}

/** Makes the whole site in memory, or throws with every fault that the course has. */
export async function buildBook(course: Course, options: BookOptions, press: Press): Promise<Book> {
  const pages = await renderPages(course, options, press);
  return {
    site: new Map(siteFiles(course, pages, press.assets, options.bookId)),
    pages: pages.length,
    sources: pages.flatMap(({ sources, code }) => [
      ...sources,
      ...Object.keys(code).map((name) => path.join(course.root, name)),
    ]),
    warnings: pages.flatMap(({ warnings }) => warnings),
  };
}
