import { decodeHTMLStrict } from "entities/decode";
import type { Token, Tokens } from "marked";
import { hrefOf } from "../course/markdown/addresses.ts";
import { type Lexed, lex } from "../course/markdown/lex.ts";
import { linesOf } from "../course/markdown/lines.ts";
import { type AnyToken, type Note, tokensOf } from "../course/markdown/tokens.ts";
import { type Colors, indent, inert, paragraphs } from "./style.ts";
import { padTo, widthOf, wrap, wrapAll } from "./wrap.ts";

/** What is left of a tag. The others leave nothing. */
const TAG_SIGNS: ReadonlyMap<string | undefined, string> = new Map([
  ["br", " "],
  ["sub", "_"],
  ["sup", "^"],
]);

function inline(tokens: readonly Token[], colors: Colors): string {
  return (tokens as readonly AnyToken[])
    .map((token) => {
      switch (token.type) {
        case "strong":
          return colors.bold(inline(token.tokens, colors));
        case "em":
          return colors.italic(inline(token.tokens, colors));
        case "codespan":
          return colors.cyan(token.text);
        case "link":
          return (
            inline(token.tokens, colors) +
            (/^https?:/.test(token.href) && token.href !== token.text
              ? ` (${inert(hrefOf(token))})`
              : "")
          );
        case "br":
          return " ";
        case "del":
          return `~~${inline(token.tokens, colors)}~~`;
        case "html":
          return TAG_SIGNS.get(/^<(\w+)/.exec(token.text.toLowerCase())?.[1]) ?? "";
        case "text":
          if (token.tokens) return inline(token.tokens, colors);
          // An entity can spell a control character.
          return inert(decodeHTMLStrict(token.text)).replaceAll("\n", " ");
        default:
          if ("tokens" in token && token.tokens) return inline(token.tokens, colors);
          return ("text" in token ? token.text : token.raw).replaceAll("\n", " ");
      }
    })
    .join("");
}

function table({ header, rows }: Tokens.Table, width: number, colors: Colors): readonly string[] {
  const cells = [header, ...rows].map((row) => row.map(({ tokens }) => inline(tokens, colors)));
  const widths = header.map((_, column) =>
    Math.max(...cells.map((row) => widthOf(row[column] ?? ""))),
  );
  const lead = widths.slice(0, -1).reduce((sum, each) => sum + each + 2, 0);
  // The last column wraps. If even that leaves too little room, each row runs on as a sentence.
  const lines = cells.map((row) =>
    width - lead < Math.min(20, widths.at(-1) ?? 0)
      ? wrap(row.join(" │ "), width)
      : wrap(row.at(-1) ?? "", width - lead).map(
          (part, index) =>
            padTo(
              index > 0
                ? ""
                : row
                    .slice(0, -1)
                    .map((cell, column) => padTo(cell, (widths[column] ?? 0) + 2))
                    .join(""),
              lead,
            ) + part,
        ),
  );
  return lines.flatMap((row, index) => (index === 0 ? row.map(colors.bold) : row));
}

function list(
  { items, ordered, start }: Tokens.List,
  width: number,
  colors: Colors,
): readonly string[] {
  return items.flatMap((item, index) => {
    const bullet = ordered ? `${Number(start) + index}. ` : "• ";
    const [first = "", ...rest] = blocks(item.tokens, width - bullet.length, colors);
    return [bullet + first, ...indent(rest, bullet.length)];
  });
}

function block(token: AnyToken, width: number, colors: Colors): readonly string[] {
  switch (token.type) {
    case "space":
    case "def":
    case "note":
      return [];
    case "heading":
      return wrap(colors.bold(inline(token.tokens, colors)), width);
    case "code":
      return wrapAll(indent(token.text.split("\n").map(colors.cyan)), width);
    case "list":
      return list(token, width, colors);
    case "table":
      return table(token, width, colors);
    case "blockquote":
      return blocks(token.tokens, width - 2, colors).map(
        (line) => colors.dim("│ ") + line.replace(/^\[!(\w+)\]/, "$1:"),
      );
    case "hr":
      return [colors.dim("─".repeat(Math.max(0, width)))];
    case "html":
      return [];
    case "formula":
      return wrapAll(indent(token.tex.trim().split("\n")), width);
    default:
      return wrap(inline([token], colors), width);
  }
}

function blocks(tokens: readonly Token[], width: number, colors: Colors): readonly string[] {
  return paragraphs(...tokens.map((token) => block(token as AnyToken, width, colors)));
}

/** The footnotes that a text uses, and those that they use. */
function notesUsed({ tokens, notes }: Lexed): readonly Note[] {
  const markedIn = (text: readonly Token[]): readonly Note[] => {
    const shown = text.filter(({ type }) => type !== "note");
    return tokensOf(linesOf(shown, "", 1), "noteMark").flatMap(
      ([{ label }]) => notes.get(label) ?? [],
    );
  };
  const used = new Set(markedIn(tokens));
  for (const note of used) for (const next of markedIn(note.tokens)) used.add(next);
  return [...used];
}

/** Markdown as formatted lines for a terminal. `whole` is the page that it was cut from. */
export function markdownLines(
  markdown: string,
  width: number,
  colors: Colors,
  whole?: Lexed,
): readonly string[] {
  const piece = lex(inert(markdown), "", { whole });
  const notes = notesUsed(piece).map(({ label, text }) =>
    blocks(lex(inert(`\\[^${label}]: ${text}`), "", { whole }).tokens, width, colors),
  );
  return paragraphs(blocks(piece.tokens, width, colors), ...notes);
}

export function hintLines(
  hints: readonly string[],
  seen: number,
  width: number,
  colors: Colors,
  whole?: Lexed,
): readonly string[] {
  return paragraphs(
    ...hints
      .slice(0, seen)
      .map((hint, index) => [
        colors.yellow(colors.bold(`Hint ${index + 1} of ${hints.length}`)),
        ...markdownLines(hint, width, colors, whole),
      ]),
  );
}
