import path from "node:path";
import { fenceFile, findRegion, readFenceSource } from "../../course/regions.ts";
import { FileError } from "../../system/errors.ts";
import { escapeMarkup } from "../../system/markup.ts";
import { relativePath } from "../../system/paths.ts";
import type { SourceFiles } from "../data.ts";
import type { Block } from "../markdown/prose.ts";
import type { LinkContext } from "../pages/links.ts";
import { diagram } from "./diagram.ts";
import { figure, quoted, terminalNote } from "./figures.ts";
import type { Highlighter } from "./highlight.ts";
import { gatherProgram, type ProgramContext } from "./program.ts";

export interface BlockContext extends ProgramContext, Pick<LinkContext, "isWithheld"> {
  readonly highlighter: Highlighter;
}

export interface RenderedBlock {
  readonly html: string;
  /** What the page must have at hand to run it. */
  readonly files?: SourceFiles;
  readonly source?: string;
}

const SCRIPT: RegExp = /\.m?[jt]s$/;

function sourceBlock(
  block: Block,
  target: string,
  page: string,
  context: BlockContext,
): RenderedBlock {
  const { file, region, source, code } = readFenceSource(page, block, target);
  const objection = context.objection(file);
  if (objection)
    throw new FileError(page, `${target} cannot go in the book: ${objection}.`, block.line);
  const shown = {
    code: context.highlighter.highlight(code, block.language),
    caption: relativePath(path.dirname(page), file).replace(/^(\.\.\/)+/, ""),
  };
  if (!SCRIPT.test(file)) return { html: figure({ kind: "code", ...shown }), source: file };
  const name = relativePath(context.root, file);
  const { files, needs } = gatherProgram([file], context);
  if (needs !== undefined) {
    const footer = terminalNote(needs, `npx tsx ${quoted(name)}`);
    return { html: figure({ kind: "code", ...shown, footer }), source: file };
  }
  const [from, to] = (region === undefined ? undefined : findRegion(source, region)) ?? [];
  const data = { file: name, from, to };
  return { html: figure({ kind: "example", ...shown, data }), files, source: file };
}

function outputBlock(block: Block, target: string, page: string, root: string): RenderedBlock {
  const { file } = readFenceSource(page, block, target);
  const { args, cwd } = block.attributes;
  const folder = cwd === undefined ? root : path.resolve(path.dirname(page), cwd);
  const command = ["npx tsx", quoted(relativePath(folder, file)), args].filter(Boolean).join(" ");
  const place = folder === root ? "" : `, in ${relativePath(root, folder)}`;
  const caption =
    args === undefined && cwd === undefined ? "Output" : `Output of ${command}${place}`;
  return { html: figure({ kind: "output", caption, code: escapeMarkup(block.body) }) };
}

export function renderBlock(block: Block, page: string, context: BlockContext): RenderedBlock {
  const [file, output] = [block.attributes.file, block.attributes.output].map((target) =>
    target !== undefined && context.isWithheld(fenceFile(page, target)) ? undefined : target,
  );
  if (file !== undefined) return sourceBlock(block, file, page, context);
  const printed = output === undefined ? undefined : outputBlock(block, output, page, context.root);
  if ("diagram" in block.attributes) return { html: diagram(block, page) };
  const code = (): string => context.highlighter.highlight(block.body, block.language);
  return printed ?? { html: figure({ kind: "code", code: code() }) };
}
