// A path names only the file's nearest folder, because the names of the folders
// above that one are dropped along the way.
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
