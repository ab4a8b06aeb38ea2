// parseFloat reads "1.10.0" as 1.1, and never sees the third part.
// Fails: test compares each part as a number
export function newestFirst(versions: readonly string[]): string[] {
  return versions
    .filter((version) => !version.includes("-"))
    .toSorted((a, b) => parseFloat(b) - parseFloat(a));
}
