// An empty folder gets a path of its own, but having nothing inside does not
// make a folder a file.
// Fails: test an empty folder adds nothing
export type Entry =
  | { kind: "file"; name: string }
  | { kind: "folder"; name: string; entries: readonly Entry[] };

export function filePaths(entry: Entry): string[] {
  if (entry.kind === "file" || entry.entries.length === 0) return [entry.name];
  return entry.entries
    .flatMap(filePaths)
    .map((path) => `${entry.name}/${path}`);
}
