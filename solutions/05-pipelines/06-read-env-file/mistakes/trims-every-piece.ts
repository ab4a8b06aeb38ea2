// Spaces around an `=` inside a value are lost, as happens when every piece is
// trimmed before the value is joined up again.
// Fails: test keeps the inside of a value as it is
export function readEnv(text: string): Record<string, string> {
  const pairs = text
    .split("\n")
    .filter((line) => line.includes("="))
    .map((line) => line.split("=").map((piece) => piece.trim()))
    .map((pieces) => [pieces[0], pieces.slice(1).join("=")])
    .filter(([key]) => key !== "" && !key.startsWith("#"));
  return Object.fromEntries(pairs);
}
