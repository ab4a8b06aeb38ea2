import { fenceInfo } from "../fences.ts";
import type { Lexed } from "../markdown/lex.ts";
import { isFormula, typeset } from "../markdown/mathml.ts";
import { tokensOf } from "../markdown/tokens.ts";
import type { Warning } from "./warning.ts";

export function formulaWarnings({ lines }: Lexed): readonly Warning[] {
  const fenced = tokensOf(lines, "code")
    .filter(([code]) => isFormula(fenceInfo(code)))
    .map(([{ text }, line]) => [{ tex: text, display: true }, line] as const);
  const faulty = [...tokensOf(lines, "formula"), ...fenced].flatMap(
    ([formula, line]): readonly Warning[] => {
      const result = typeset(formula);
      if ("mathml" in result) return [];
      const remedy = String.raw`Correct it, or write \$ for a dollar sign.`;
      return [[line, `This formula is shown as its source: ${result.fault}. ${remedy}`]];
    },
  );
  const unclosed = tokensOf(lines, "paragraph")
    .filter(([{ tokens }]) => tokens[0]?.type === "text" && /^\$\$(\n|$| ?\\)/.test(tokens[0].raw))
    .map(
      ([, line]): Warning => [line, "This $$ has no partner. Put $$ on both sides of a formula."],
    );
  return [...faulty, ...unclosed];
}
