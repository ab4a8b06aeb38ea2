type Step = (text: string) => string;

function compose(...steps: Step[]): Step {
  return (text) => steps.reduceRight((result, step) => step(result), text);
}

const trim: Step = (text) => text.trim();
const hyphenate: Step = (text) => text.replace(/ +/g, "-");
const shorten: Step = (text) => text.slice(0, 12);
const tidyEnd: Step = (text) => text.replace(/-$/, "");

/**
 * Trim, then hyphenate, then shorten, then tidy the end. Only this line is
 * wrong.
 *
 * @example toSlug("  blue mug ") // "blue-mug"
 */
export const toSlug: Step = compose(trim, hyphenate, shorten, tidyEnd);
