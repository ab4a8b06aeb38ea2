// `split` cuts at every "=", and the pair keeps only the first two pieces.
// Fails: test divides a line at its first =
export function readEnv(text: string): Record<string, string> {
  const pairs = text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !line.startsWith("#") && line.indexOf("=") > 0)
    .map((line) => line.split("=").map((part) => part.trim()));
  return Object.fromEntries(pairs);
}
