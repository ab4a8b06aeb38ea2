export function newestFirst(versions: readonly string[]): string[] {
  // Parsing before the sort does it once for each version, not once for each
  // comparison. A tie is 0, which is falsy, so || moves on to the next part.
  return versions
    .filter((version) => !version.includes("-"))
    .map((version) => version.split(".").map(Number))
    .toSorted((a, b) => b[0] - a[0] || b[1] - a[1] || b[2] - a[2])
    .map((parts) => parts.join("."));
}
