// Entries are read before their paths are asked for: even in a generator,
// collecting paths in an array walks the whole folder at once.
// Fails: test reads only as far
export type Entry =
  | { kind: "file"; name: string }
  | { kind: "folder"; name: string; entries: Iterable<Entry> };

function collect(entry: Entry, prefix: string): string[] {
  const path = prefix + entry.name;
  if (entry.kind === "file") return [path];
  const paths: string[] = [];
  for (const child of entry.entries) paths.push(...collect(child, `${path}/`));
  return paths;
}

export function* filePaths(entry: Entry): Iterable<string> {
  yield* collect(entry, "");
}
