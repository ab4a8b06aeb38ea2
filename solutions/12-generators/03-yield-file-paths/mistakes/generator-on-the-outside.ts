// It is a generator now, but the first pull still collects the whole tree.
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
