import type { Lexed } from "../markdown/lex.ts";
import { rawLines, tokensOf } from "../markdown/tokens.ts";
import type { Warning } from "./warning.ts";

const REMEDY: string = String.raw`Write \| for a pipe within a cell, even in code.`;
const RULE: RegExp = /^(?=.*\|)(?=.*--)[ |:-]+$/;

function rowFault(row: string, columns: number): string | undefined {
  const bare = row.replace(/\\./g, "x").trim();
  const cells = bare.replace(/^\|/, "").split("|");
  if (cells.slice(columns).some((cell) => cell.trim() !== ""))
    return "This row has more cells than the table's heading, and the last are lost.";
  const code = bare.match(/(`+).*?\1/g) ?? [];
  return code.some((span) => span.includes("|"))
    ? "A pipe cuts this row's code in two."
    : undefined;
}

export function tableWarnings({ lines }: Lexed): readonly Warning[] {
  const rows = tokensOf(lines, "table").flatMap(([table, line]) =>
    rawLines(table).flatMap((row, offset): readonly Warning[] => {
      const fault = rowFault(row, table.header.length);
      return fault ? [[line + offset, `${fault} ${REMEDY}`]] : [];
    }),
  );
  const unread = tokensOf(lines, "text")
    .filter(([text]) => !text.tokens)
    .flatMap(([text, line]): readonly Warning[] => {
      const rule = rawLines(text).findIndex((row, offset) => offset > 0 && RULE.test(row));
      const fault = "This is not read as a table: its heading and dashes differ in their cells.";
      return rule === -1 ? [] : [[line + rule - 1, `${fault} ${REMEDY}`]];
    });
  return [...rows, ...unread];
}
