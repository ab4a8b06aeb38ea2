// The trimming comes first, but the other steps run out of order: `compose`
// works through all of its arguments from right to left.
// Fails: test tidies the end after shortening
type Step = (text: string) => string;

function compose(...steps: Step[]): Step {
  return (text) => steps.reduceRight((result, step) => step(result), text);
}

const trim: Step = (text) => text.trim();
const hyphenate: Step = (text) => text.replace(/ +/g, "-");
const shorten: Step = (text) => text.slice(0, 12);
const tidyEnd: Step = (text) => text.replace(/-$/, "");

export const toSlug: Step = compose(hyphenate, shorten, tidyEnd, trim);
