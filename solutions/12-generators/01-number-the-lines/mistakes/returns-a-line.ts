// return ends a generator, and a loop over it never sees the returned value.
// Fails: test numbers the lines
export function* numberLines(lines: Iterable<string>): Generator<string> {
  let number = 0;
  for (const line of lines) {
    number += 1;
    return `${number}: ${line}`;
  }
}
