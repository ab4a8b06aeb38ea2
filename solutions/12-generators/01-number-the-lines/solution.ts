export function* numberLines(lines: Iterable<string>): Generator<string> {
  // The loop pauses at each yield, so it never reads ahead of the caller.
  let number = 0;
  for (const line of lines) {
    number += 1;
    yield `${number}: ${line}`;
  }
}
