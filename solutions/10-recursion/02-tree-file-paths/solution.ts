export type Entry =
  | { kind: "file"; name: string }
  | { kind: "folder"; name: string; entries: readonly Entry[] };

export function filePaths(entry: Entry): string[] {
  if (entry.kind === "file") return [entry.name];
  // Each folder adds only its own name, and leaves the rest to its callers. An
  // empty one needs no case of its own, since there is nothing to map.
  return entry.entries
    .flatMap(filePaths)
    .map((path) => `${entry.name}/${path}`);
}
