type Step<In, Out> = (value: In) => Out;

function compose<A, B, C>(g: Step<B, C>, f: Step<A, B>): Step<A, C>;
function compose<A, B, C, D>(
  h: Step<C, D>,
  g: Step<B, C>,
  f: Step<A, B>,
): Step<A, D>;
function compose(...steps: Step<unknown, unknown>[]): Step<unknown, unknown> {
  return (value) => steps.reduceRight((result, step) => step(result), value);
}

const words = (text: string): string[] => text.split(" ");
const size = (items: readonly string[]): number => items.length;
const isWordy = (count: number): boolean => count > 2;

const needsEditing = compose(isWordy, size, words);
console.log(["blue enamel teapot", "mug"].filter(needsEditing));
