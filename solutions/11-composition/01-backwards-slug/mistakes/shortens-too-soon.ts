// The text is cut before its spaces are squeezed, so a long run of spaces uses
// up some of the 12 characters.
// Fails: test hyphenates before shortening
type Step = (text: string) => string;

function compose(...steps: Step[]): Step {
  return (text) => steps.reduceRight((result, step) => step(result), text);
}

const trim: Step = (text) => text.trim();
const hyphenate: Step = (text) => text.replace(/ +/g, "-");
const shorten: Step = (text) => text.slice(0, 12);
const tidyEnd: Step = (text) => text.replace(/-$/, "");

export const toSlug: Step = compose(tidyEnd, hyphenate, shorten, trim);
