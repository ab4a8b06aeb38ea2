// A large later part outweighs an earlier one, as happens when the parts are
// packed into one number and one outgrows its share.
// Fails: test lets an earlier part decide
function weight(version: string): number {
  const [major, minor, patch] = version.split(".").map(Number);
  return major * 10000 + minor * 100 + patch;
}

export function newestFirst(versions: readonly string[]): string[] {
  return versions
    .filter((version) => !version.includes("-"))
    .toSorted((a, b) => weight(b) - weight(a));
}
