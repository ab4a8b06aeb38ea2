import path from "node:path";
import type { Lesson } from "../../course/page.ts";
import { escapeMarkup } from "../../system/markup.ts";
import type { BlockContext } from "../code/blocks.ts";
import type { SourceFiles } from "../data.ts";
import type { Prose } from "../markdown/prose.ts";
import type { LinkContext } from "./links.ts";

export interface PageContext extends LinkContext, BlockContext {
  readonly solutions: boolean;
}

export interface Content {
  /** The title and the text. This alone is searched, so that a search gives no hint away. */
  readonly text: string;
  /** What follows the text. */
  readonly rest?: string;
  readonly files?: SourceFiles;
  /** Of an exercise: changes with whatever decides its verdict. */
  readonly stamp?: string;
}

/** A course with no front page has its folder's name for one. */
export async function lessonContent(
  lesson: Lesson | undefined,
  prose: Prose,
  context: PageContext,
): Promise<Content> {
  if (lesson === undefined) {
    return { text: `<h1 id="top">${escapeMarkup(path.basename(context.root))}</h1>\n` };
  }
  const { title, titleLine, body } = lesson;
  await context.highlighter.prepare(body);
  return { text: prose(`# ${title}`, titleLine) + prose(body) };
}
