type Step = (text: string) => string;

function compose(...steps: Step[]): Step {
  return (text) => steps.reduceRight((result, step) => step(result), text);
}

const trim: Step = (text) => text.trim();
const hyphenate: Step = (text) => text.replace(/ +/g, "-");
const shorten: Step = (text) => text.slice(0, 12);
const tidyEnd: Step = (text) => text.replace(/-$/, "");

// compose lists its steps as a nested call would, so the first to run is last.
export const toSlug: Step = compose(tidyEnd, shorten, hyphenate, trim);
