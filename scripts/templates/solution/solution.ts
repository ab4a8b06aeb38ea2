export function longWords(words: readonly string[]): string[] {
  // filter builds a new array, so the caller's is left alone.
  return words.filter((word) => word.length > 3);
}
