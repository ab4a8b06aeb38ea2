// An indented comment is read as a setting, because its first character is
// white space and not `#`.
// Fails: test ignores comments
export function readEnv(text: string): Record<string, string> {
  const pairs = text
    .split("\n")
    .filter((line) => !line.startsWith("#") && line.indexOf("=") > 0)
    .map((line) => [
      line.slice(0, line.indexOf("=")).trim(),
      line.slice(line.indexOf("=") + 1).trim(),
    ]);
  return Object.fromEntries(pairs);
}
