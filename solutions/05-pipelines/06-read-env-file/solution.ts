function toPair(line: string): string[] {
  const equals = line.indexOf("=");
  return [line.slice(0, equals).trim(), line.slice(equals + 1).trim()];
}

export function readEnv(text: string): Record<string, string> {
  // Trimming first keeps the filters short: a comment then starts with "#",
  // and a line has a key only if its first "=" is past position 0.
  const pairs = text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !line.startsWith("#"))
    .filter((line) => line.indexOf("=") > 0)
    .map(toPair);
  return Object.fromEntries(pairs);
}
