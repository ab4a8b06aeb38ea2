// A value is cut short at its own `=`, as happens when `split` cuts at every
// one and only the first two pieces are kept.
// Fails: test divides a line at its first =
export function readEnv(text: string): Record<string, string> {
  const pairs = text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !line.startsWith("#") && line.indexOf("=") > 0)
    .map((line) => line.split("=").map((part) => part.trim()));
  return Object.fromEntries(pairs);
}
