import path from "node:path";
import { readLesson } from "../course/page.ts";
import type { FileError } from "../system/errors.ts";
import { isFile } from "../system/files.ts";
import { escapeMarkup } from "../system/markup.ts";
import { type BlockContext, renderBlock } from "./code/blocks.ts";
import type { SourceFile, SourceFiles } from "./data.ts";
import { exerciseContent } from "./exercise.ts";
import type { SiteFile } from "./files.ts";
import {
  type AnchorLink,
  type LinkContext,
  type Resolved,
  resolveImage,
  resolveLink,
} from "./links.ts";
import { createProse, type Prose } from "./markdown/prose.ts";
import { type Heading, headingsOf } from "./markdown/text.ts";
import type { Entry } from "./outline.ts";

export interface PageContext extends LinkContext, BlockContext {
  readonly solutions: boolean;
}

export interface Content {
  /** The title and the text. This alone is searched, so that a search gives no hint away. */
  readonly text: string;
  /** What follows the text. */
  readonly rest?: string;
  readonly files?: SourceFiles;
}

export interface Page {
  readonly entry: Entry;
  /** HTML that can stand inside a link. */
  readonly title: string;
  readonly html: string;
  readonly headings: readonly Heading[];
  readonly searched: readonly Heading[];
  readonly code: SourceFiles;
  readonly copies: readonly SiteFile[];
  readonly anchors: readonly AnchorLink[];
  /** Files that it shows or links to, which may lie anywhere in the course. */
  readonly sources: readonly string[];
  readonly faults: readonly FileError[];
}

async function lessonContent(
  { kind, file }: Entry,
  prose: Prose,
  context: PageContext,
): Promise<Content> {
  if (kind === "front" && !isFile(file)) {
    return { text: `<h1 id="top">${escapeMarkup(path.basename(context.root))}</h1>\n` };
  }
  const { title, body } = readLesson(file);
  await context.highlighter.prepare(body);
  return { text: prose(`# ${title}`) + prose(body) };
}

/** Reads one page and renders its content. It throws only when it cannot go on. */
export async function renderPage(entry: Entry, context: PageContext): Promise<Page> {
  const { file, exercise } = entry;
  const links: Resolved[] = [];
  const faults: FileError[] = [];
  const shown: string[] = [];
  const code: Record<string, SourceFile> = {};
  const keep = (link: Resolved): string | undefined => {
    links.push(link);
    return link.url;
  };
  const prose = createProse(file, {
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
  } = exercise
    ? await exerciseContent(exercise, prose, context)
    : await lessonContent(entry, prose, context);
  const searched = headingsOf(text);
  return {
    entry,
    title: searched[0]?.label ?? "",
    html: text + rest,
    headings: [...searched, ...headingsOf(rest)],
    searched,
    code: { ...code, ...files },
    copies: links.flatMap(({ copy }) => (copy ? [copy.file] : [])),
    anchors: links.flatMap(({ anchor }) => anchor ?? []),
    sources: [...shown, ...links.flatMap(({ copy }) => copy?.source ?? [])],
    faults,
  };
}
