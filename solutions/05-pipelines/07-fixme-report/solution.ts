export type SourceFile = { path: string; text: string };

const MARKER = "FIXME:";

function noteIn(line: string): string {
  const start = line.indexOf(MARKER);
  return start === -1 ? "" : line.slice(start + MARKER.length).trim();
}

function entriesOf(file: SourceFile): string[] {
  // Each line takes its number along, because the filter changes the indexes.
  return file.text
    .split("\n")
    .map((line, index) => ({ number: index + 1, note: noteIn(line) }))
    .filter((line) => line.note !== "")
    .map((line) => `${file.path}:${line.number} ${line.note}`);
}

export function fixmeReport(files: readonly SourceFile[]): string[] {
  // Sorting the files is enough: the entries of each are already in line order.
  return files
    .filter((file) => file.path.endsWith(".ts"))
    .toSorted((a, b) => a.path.localeCompare(b.path))
    .flatMap(entriesOf);
}
