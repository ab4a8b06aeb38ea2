// Each folder passes down its own name, and drops the path that it was given.
// Fails: test names every folder on the way
export type Entry =
  | { kind: "file"; name: string }
  | { kind: "folder"; name: string; entries: readonly Entry[] };

function pathsUnder(prefix: string, entry: Entry): string[] {
  if (entry.kind === "file") return [prefix + entry.name];
  return entry.entries.flatMap((each) => pathsUnder(`${entry.name}/`, each));
}

export function filePaths(entry: Entry): string[] {
  return pathsUnder("", entry);
}
