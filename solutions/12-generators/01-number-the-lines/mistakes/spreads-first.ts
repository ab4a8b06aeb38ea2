// The whole log is read before the first line is yielded, as a spread would do,
// and a log may never end.
// Fails: test reads only the lines that are asked for
export function* numberLines(lines: Iterable<string>): Generator<string> {
  yield* [...lines].map((line, index) => `${index + 1}: ${line}`);
}
