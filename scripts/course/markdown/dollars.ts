import type { Token } from "marked";
import type { Formula } from "./tokens.ts";

const TEX: string = String.raw`(?:\\[^]|[^\\$\x60])+`;
const DISPLAY: string = String.raw`\$\$(?<display>${TEX})\$\$`;
const QUOTED: string = String.raw`\$\x60(?<quoted>[^\x60]+)\x60\$`;
/** A number and then a word, as in `$5 here or 6$ there`. */
const PRICE: string = String.raw`\d[^\\$]*\s[A-Za-z]{2}`;
/** The signs hug the formula, which leaves `$5 and $6`, `$5-$6` and `$HOME/$USER` as text. */
const PLAIN: string = String.raw`\$(?!\s|${PRICE})(?<plain>${TEX})(?<!\s)\$(?![\d{$]|(?<![\w})]\$)[A-Za-z])`;
const INLINE: RegExp = new RegExp(`^(?:${DISPLAY}|${QUOTED}|${PLAIN})`);
/** A sign that ends a word, as in `US$` or `clicks$`, opens nothing. */
const WORD_END: RegExp = /[A-Za-z\d$]/;
const ANYWHERE: RegExp = new RegExp(`${DISPLAY}|(?<!${WORD_END.source})${PLAIN}`, "g");

/** Only between signs that stand alone may it have blank lines. */
const BLOCK: RegExp = new RegExp(
  String.raw`^ {0,3}\$\$(?:[ \t]*\n(${TEX})\n[ \t]*|((?:(?!\n\s*\n)(?:\\[^]|[^\\$\x60]))+))\$\$[ \t]*(?=\n|$)`,
);

export function readBlockFormula(source: string): Formula | undefined {
  const [raw, apart, together = ""] = BLOCK.exec(source) ?? [];
  if (raw === undefined) return undefined;
  return { type: "formula", raw, tex: apart ?? together, display: true };
}

export function readInlineFormula(source: string, before: readonly Token[]): Formula | undefined {
  const found = INLINE.exec(source);
  if (!found) return undefined;
  const { display, quoted, plain } = found.groups ?? {};
  const last = before.at(-1);
  if (plain && last?.type === "text" && WORD_END.test(last.raw.slice(-1))) return undefined;
  const tex = display ?? quoted ?? plain ?? "";
  return { type: "formula", raw: found[0], tex, display: display !== undefined };
}

/** Hides formulas from the search for emphasis, in the way that marked hides code. */
export function maskFormulas(source: string): string {
  return source.replace(ANYWHERE, (formula) => `[${"a".repeat(formula.length - 2)}]`);
}
