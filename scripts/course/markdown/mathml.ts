import temml from "temml";
import { errorMessage } from "../../system/errors.ts";
import type { FenceInfo } from "../fences.ts";
import type { Formula } from "./tokens.ts";

export type Typeset = { readonly mathml: string } | { readonly fault: string };

/** A `math` block is a formula, unless it quotes a file or a run. */
export function isFormula({ language, attributes }: FenceInfo): boolean {
  return language.toLowerCase() === "math" && Object.keys(attributes).length === 0;
}

/** MathML, which a browser sets with no script. */
export function typeset({ tex, display }: Pick<Formula, "tex" | "display">): Typeset {
  // Temml leaves these empty, for a script to fill in.
  const [reference] = /\\(?:eq)?ref\b/.exec(tex) ?? [];
  if (reference) return { fault: `${reference} is not supported` };
  if (!tex.includes("\n") && /(?<!\\)%/.test(tex))
    return { fault: String.raw`% would hide the rest of it, unlike \%` };
  try {
    return { mathml: temml.renderToString(tex, { displayMode: display, throwOnError: true }) };
  } catch (error) {
    const [cause = ""] = errorMessage(error).split(/ at (?:position \d+|end of input):|\n/);
    return { fault: cause.trim().replace(/\.$/, "") };
  }
}
