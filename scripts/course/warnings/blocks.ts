import { FileError } from "../../system/errors.ts";
import { type Fence, findFences } from "../fences.ts";
import type { Lexed } from "../markdown/lex.ts";
import { tokensOf } from "../markdown/tokens.ts";
import { readFenceSource, regionDoubt } from "../regions.ts";
import type { Warning } from "./warning.ts";

/** Languages that GitHub or a common Markdown viewer draws. */
const DRAWN: RegExp =
  /^\{?(mermaid|mmd|plantuml|puml|uml|dot|graphviz|d2|ditaa|svgbob|bob|pikchr|nomnoml|kroki.*|(block|seq|act|nw)diag|flowchart|sequence|wavedrom|vega(-?lite)?|tikz|geojson|topojson|stl)\}?$/i;

function regionReason(page: string, fence: Fence): string | undefined {
  const target = fence.attributes.file;
  if (!target?.includes("#")) return undefined;
  try {
    const { source, region = "" } = readFenceSource(page, fence, target);
    return regionDoubt(source, region, target.replace(/#.*/s, ""));
  } catch (error) {
    // A block that cannot be read at all is a fault, and is reported as one.
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

function endReason({ closed, cutShort, marks }: Fence): string | undefined {
  if (closed) return undefined;
  return cutShort
    ? `This block misses its closing ${marks}. Indent or quote all its lines like the first.`
    : `This block never ends. Close it with ${marks}`;
}

function drawingReason({ language }: Fence): string | undefined {
  if (!DRAWN.test(language)) return undefined;
  return `The book shows ${language} as source, and does not draw it. Use an image, or mark the block as text.`;
}

export function blockWarnings(page: string, text: string, whole: Lexed): readonly Warning[] {
  const fenced = findFences(text, whole).flatMap((fence) =>
    [drawingReason(fence), endReason(fence), regionReason(page, fence)]
      .filter((reason) => reason !== undefined)
      .map((reason): Warning => [fence.line, reason]),
  );
  const indented = tokensOf(whole.lines, "code")
    .filter(([code]) => code.codeBlockStyle === "indented")
    .filter(([code]) => /^\s*(```|~~~).*\b(file|output)=/.test(code.text))
    .map(
      ([, line]): Warning => [
        line,
        "This fence is indented so far that it is shown as text, and not checked. Indent it less.",
      ],
    );
  return [...fenced, ...indented];
}
