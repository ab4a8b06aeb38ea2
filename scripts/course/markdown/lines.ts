import type { Token } from "marked";
import { lineAt } from "../../system/text.ts";
import type { AnyToken, Lines } from "./tokens.ts";

/** Only its first line is sought, since marked may have changed the indentation of the others. */
function spanOf({ raw }: Token, text: string, from: number): readonly [start: number, end: number] {
  if (text.startsWith(raw, from)) return [from, from + raw.length];
  const [first = "", ...others] = raw.split("\n");
  const found = text.indexOf(first.trim(), from);
  const start = found === -1 || text.slice(from, found).trim().includes("\n") ? from : found;
  const end = others.reduce((at) => text.indexOf("\n", at) + 1 || text.length, start);
  return [start, end];
}

function place(
  tokens: readonly Token[],
  text: string,
  first: number,
  lines: Map<Token, number>,
): void {
  let [from, counted, line] = [0, 0, first];
  for (const token of tokens as readonly AnyToken[]) {
    const [start, end] = spanOf(token, text, from);
    line += lineAt(text.slice(counted, start), Infinity) - 1;
    [counted, from] = [start, end];
    lines.set(token, line);
    if (token.type === "list") place(token.items, token.raw, line, lines);
    else if (token.type === "table") {
      for (const [index, row] of [token.header, [], ...token.rows].entries()) {
        for (const cell of row) place(cell.tokens, cell.text, line + index, lines);
      }
    } else if ("tokens" in token && token.tokens) place(token.tokens, token.text, line, lines);
  }
}

/** marked keeps no positions, so each token is found again in the text of its parent. */
export function linesOf(tokens: readonly Token[], text: string, firstLine: number): Lines {
  const lines = new Map<Token, number>();
  place(tokens, text, firstLine, lines);
  return lines;
}
