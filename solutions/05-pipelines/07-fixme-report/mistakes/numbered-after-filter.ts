// After the filter, an index counts the notes and not the lines of the file.
// Fails: test numbers the lines of the file
export type SourceFile = { path: string; text: string };

export function fixmeReport(files: readonly SourceFile[]): string[] {
  return files
    .filter((file) => file.path.endsWith(".ts"))
    .toSorted((a, b) => a.path.localeCompare(b.path))
    .flatMap((file) =>
      file.text
        .split("\n")
        .filter((line) => line.includes("FIXME:"))
        .map((line) => line.slice(line.indexOf("FIXME:") + 6).trim())
        .filter((note) => note !== "")
        .map((note, index) => `${file.path}:${index + 1} ${note}`),
    );
}
