// No line is ever yielded, as when a generator hands one to `return`, which
// ends it with a value that a loop never sees.
// Fails: test numbers the lines
export function* numberLines(lines: Iterable<string>): Generator<string> {
  let number = 0;
  for (const line of lines) {
    number += 1;
    return `${number}: ${line}`;
  }
}
