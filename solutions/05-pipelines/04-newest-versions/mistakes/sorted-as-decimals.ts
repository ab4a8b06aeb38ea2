// Versions are compared as decimals, as `parseFloat` reads them, so `1.10.0`
// counts as 1.1 and the third part is never seen.
// Fails: test compares each part as a number
export function newestFirst(versions: readonly string[]): string[] {
  return versions
    .filter((version) => !version.includes("-"))
    .toSorted((a, b) => parseFloat(b) - parseFloat(a));
}
