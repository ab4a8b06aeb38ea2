import path from "node:path";
import { readLesson } from "../../course/page.ts";
import { isFile } from "../../system/files.ts";
import { escapeMarkup } from "../../system/markup.ts";
import type { BlockContext } from "../code/blocks.ts";
import type { SourceFiles } from "../data.ts";
import type { Prose } from "../markdown/prose.ts";
import type { LinkContext } from "./links.ts";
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
  /** Of an exercise: changes with whatever decides its verdict. */
  readonly stamp?: string;
}

export async function lessonContent(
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
