// Lines are numbered after some have been dropped, so the number counts the
// lines that are left and not those of the file.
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
