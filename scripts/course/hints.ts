import { lineAt } from "../system/text.ts";
import { type AnyToken, rawLines } from "./markdown/tokens.ts";
import type { Page } from "./page.ts";

export interface TaskParts {
  /** Markdown without the title and the hints. Its line numbers are the file's. */
  readonly text: string;
  readonly hints: readonly string[];
  /** The first line under "## Hints" that is in no hint, and so is shown nowhere. */
  readonly strayLine: number | undefined;
}

const HEADING: RegExp = /^##[ \t]+Hints[ \t]*$/im;
const OPENING: RegExp = /^[ \t]*<details>\s*<summary>.*?<\/summary>/ms;

function blank(text: string, filler: string = " "): string {
  return text.replace(/[^\n]/g, filler);
}

/** What stands in for a token whose text is not to be searched, if it is one. */
function fillerFor(token: AnyToken): string | undefined {
  if (token.type === "html") return token.text.startsWith("<!--") ? " " : undefined;
  if (token.type === "code") return token.codeBlockStyle === "indented" ? undefined : "x";
  if (token.type === "def" || token.type === "note") return " ";
  return token.type === "codespan" ? "x" : undefined;
}

/** The body without its code, comments and definitions, and with all else in its place. */
function searchable({ body, whole }: Page): string {
  const source = body.split("\n");
  for (const [token, line] of whole.lines as ReadonlyMap<AnyToken, number>) {
    const filler = fillerFor(token);
    if (filler === undefined) continue;
    for (const [offset, raw] of rawLines(token).entries()) {
      // A hint that is all on one line may end with a definition.
      const text =
        (filler === " " && token.type !== "html" ? raw.split("</details>")[0] : raw) ?? "";
      const index = line - 1 + offset;
      source[index] = (source[index] ?? "").replace(text.trim(), (found) => blank(found, filler));
    }
  }
  return source.join("\n");
}

/** Where a hint's text ends. It may hold a fold of its own. */
function closingIn(text: string): number {
  let depth = 1;
  for (const { 1: closes, index } of text.matchAll(/<(\/?)details(?: open)?>/g)) {
    depth += closes ? -1 : 1;
    if (depth === 0) return index;
  }
  return text.indexOf("</details>");
}

export function splitTask(page: Page): TaskParts {
  const { body } = page;
  const prose = searchable(page);
  const heading = HEADING.exec(prose);
  const hints: string[] = [];
  let at = heading ? heading.index + heading[0].length : body.length;
  let outside = blank(prose.slice(0, at));
  for (;;) {
    const opening = OPENING.exec(prose.slice(at));
    if (!opening) break;
    const from = at + opening.index + opening[0].length;
    const length = closingIn(prose.slice(from));
    if (length === -1) break;
    hints.push(body.slice(from, from + length).trim());
    const end = from + length + "</details>".length;
    outside += prose.slice(at, at + opening.index) + blank(prose.slice(at + opening.index, end));
    at = end;
  }
  const stray = (outside + prose.slice(at)).search(/\S/);
  return {
    text: body.slice(0, heading?.index).trimEnd(),
    hints,
    strayLine: stray === -1 ? undefined : lineAt(body, stray),
  };
}
