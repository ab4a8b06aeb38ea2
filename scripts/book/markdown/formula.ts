import { typeset } from "../../course/markdown/mathml.ts";
import type { Formula } from "../../course/markdown/tokens.ts";
import { escapeMarkup } from "../../system/markup.ts";

/** Faulty TeX is shown as it was written, since it may never have been meant as a formula. */
export function formulaHtml(formula: Omit<Formula, "type">): string {
  const result = typeset(formula);
  const html = "mathml" in result ? result.mathml : escapeMarkup(formula.raw);
  // A span, because it may stand in a paragraph. It takes the focus so that keys can scroll it.
  return formula.display ? `<span class="formula" tabindex="0">${html}</span>` : html;
}
