// With no comparator the order is that of text, where "10" comes before "9".
// Fails: test compares each part as a number
export function newestFirst(versions: readonly string[]): string[] {
  return versions
    .filter((version) => !version.includes("-"))
    .sort()
    .reverse();
}
