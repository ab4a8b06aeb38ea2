// The finished entries are sorted as text, by character code, so `a.ts:10`
// comes before `a.ts:9` and capitals come first.
// Fails: test puts line 9 before line 10
export type SourceFile = { path: string; text: string };

export function fixmeReport(files: readonly SourceFile[]): string[] {
  return files
    .filter((file) => file.path.endsWith(".ts"))
    .flatMap((file) =>
      file.text.split("\n").flatMap((line, index) => {
        const note = line.split("FIXME:").slice(1).join("FIXME:").trim();
        return note === "" ? [] : [`${file.path}:${index + 1} ${note}`];
      }),
    )
    .toSorted();
}
