export function testFiles(names: readonly string[]): string[] {
  // A fixed ending needs no pattern, so there is no dot to escape and no flag
  // to get wrong. The lower-case copy is only used to ask the question.
  return names.filter((name) => name.toLowerCase().endsWith("test.ts"));
}
