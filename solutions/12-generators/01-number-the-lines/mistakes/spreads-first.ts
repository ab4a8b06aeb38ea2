// The spread reads every line before the first one is yielded.
// Fails: test reads only the lines that are asked for
export function* numberLines(lines: Iterable<string>): Generator<string> {
  yield* [...lines].map((line, index) => `${index + 1}: ${line}`);
}
