// "More than three" leaves out three itself.
// Fails: test drops a word of exactly three letters
export function longWords(words: readonly string[]): string[] {
  return words.filter((word) => word.length >= 3);
}
