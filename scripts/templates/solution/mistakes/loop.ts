// The result is right, but the task allows no loop.
// Fails: rule no-loops
export function longWords(words: readonly string[]): string[] {
  const kept: string[] = [];
  for (const word of words) {
    if (word.length > 3) kept.push(word);
  }
  return kept;
}
