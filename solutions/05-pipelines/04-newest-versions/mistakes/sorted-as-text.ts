// Versions are compared as text, a character at a time, so `"10"` counts as
// less than `"9"`.
// Fails: test compares each part as a number
export function newestFirst(versions: readonly string[]): string[] {
  return versions
    .filter((version) => !version.includes("-"))
    .sort()
    .reverse();
}
