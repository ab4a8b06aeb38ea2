import { type Language, languageOf } from "../../course/language.ts";
import { lex } from "../../course/markdown/lex.ts";
import { type Lesson, readLesson } from "../../course/page.ts";
import { readTask, type Task } from "../../course/task.ts";
import { pageWarnings } from "../../course/warnings/page.ts";
import type { FileError } from "../../system/errors.ts";
import { isFile } from "../../system/files.ts";
import { renderBlock } from "../code/blocks.ts";
import type { SourceFiles } from "../data.ts";
import { createProse } from "../markdown/prose.ts";
import { type Heading, headingsOf } from "../markdown/text.ts";
import type { SiteFile } from "../output/files.ts";
import { lessonContent, type PageContext } from "./content.ts";
import { exerciseContent } from "./exercise.ts";
import { type AnchorLink, type Resolved, resolveImage, resolveLink } from "./links.ts";
import type { Entry } from "./outline.ts";

export interface Page {
  readonly entry: Entry;
  /** HTML that can stand inside a link. */
  readonly title: string;
  readonly html: string;
  readonly language: Language;
  readonly headings: readonly Heading[];
  readonly searched: readonly Heading[];
  readonly code: SourceFiles;
  readonly stamp?: string;
  readonly copies: readonly SiteFile[];
  readonly anchors: readonly AnchorLink[];
  /** Files that it shows or links to, which may lie anywhere in the course. */
  readonly sources: readonly string[];
  readonly faults: readonly FileError[];
  readonly warnings: readonly FileError[];
}

function readEntry({ kind, file, exercise }: Entry): Lesson | Task | undefined {
  if (exercise) return readTask(exercise);
  return kind === "front" && !isFile(file) ? undefined : readLesson(file);
}

/** Reads one page and renders its content. It throws only when it cannot go on. */
export async function renderPage(entry: Entry, context: PageContext): Promise<Page> {
  const { file, exercise } = entry;
  const written = readEntry(entry);
  const links: Resolved[] = [];
  const faults: FileError[] = [];
  const shown: string[] = [];
  const code: Record<string, string> = {};
  const keep = (link: Resolved): string | undefined => {
    links.push(link);
    return link.url;
  };
  const prose = createProse(file, written?.whole ?? lex("", file), {
    link: (href, line) => keep(resolveLink(href, file, line, context)),
    image: (href, line) => keep(resolveImage(href, file, line, context)) ?? "",
    block(block) {
      const { html, files, source } = renderBlock(block, file, context);
      Object.assign(code, files);
      if (source) shown.push(source);
      return html;
    },
    report: (fault) => void faults.push(fault),
  });
  const {
    text,
    rest = "",
    files,
    stamp,
  } = exercise
    ? await exerciseContent(exercise, prose, context)
    : await lessonContent(written, prose, context);
  const searched = headingsOf(text);
  return {
    entry,
    title: searched[0]?.label ?? "",
    html: text + rest,
    language: languageOf(written ?? {}, entry.language),
    headings: [...searched, ...headingsOf(rest)],
    searched,
    code: { ...code, ...files },
    stamp,
    copies: links.flatMap(({ copy }) => copy?.files ?? []),
    anchors: links.flatMap(({ anchor }) => anchor ?? []),
    sources: [...shown, ...links.flatMap(({ copy }) => copy?.source ?? [])],
    faults,
    warnings: written ? pageWarnings(file, written) : [],
  };
}
