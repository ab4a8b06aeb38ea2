function compose<A, B, C>(
  outer: (middle: B) => C,
  inner: (input: A) => B,
): (input: A) => C {
  return (input) => outer(inner(input));
}

const words = (text: string): string[] => text.split(" ");
const size = (items: readonly string[]): number => items.length;

const wordCount = compose(size, words);
console.log(["blue enamel teapot", "mug"].map(wordCount));

// @ts-expect-error size gives a number, and words needs a string
compose(words, size);
