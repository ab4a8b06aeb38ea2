import { type MarkedToken, marked, type Token, type Tokens } from "marked";
import { type Colors, indent, inert, paragraphs } from "./style.ts";
import { padTo, widthOf, wrap, wrapAll } from "./wrap.ts";

function inline(tokens: readonly Token[], colors: Colors): string {
  return (tokens as readonly MarkedToken[])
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
            (/^https?:/.test(token.href) && token.href !== token.text ? ` (${token.href})` : "")
          );
        case "br":
          return " ";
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

function block(token: MarkedToken, width: number, colors: Colors): readonly string[] {
  switch (token.type) {
    case "space":
    case "def":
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
      return wrapAll(
        token.text
          .replace(/<\/?(details|summary)>|<!--.*?-->/gs, "")
          .split("\n")
          .filter(Boolean),
        width,
      );
    default:
      return wrap(inline([token], colors), width);
  }
}

function blocks(tokens: readonly Token[], width: number, colors: Colors): readonly string[] {
  return paragraphs(...tokens.map((token) => block(token as MarkedToken, width, colors)));
}

/** Markdown as formatted lines for a terminal. */
export function markdownLines(markdown: string, width: number, colors: Colors): readonly string[] {
  return blocks(marked.lexer(inert(markdown)), width, colors);
}

export function hintLines(
  hints: readonly string[],
  seen: number,
  width: number,
  colors: Colors,
): readonly string[] {
  return paragraphs(
    ...hints
      .slice(0, seen)
      .map((hint, index) => [
        colors.yellow(colors.bold(`Hint ${index + 1} of ${hints.length}`)),
        ...markdownLines(hint, width, colors),
      ]),
  );
}
