// The paths inside a folder never come out: a recursive call only makes a
// generator, and its values are not passed on by themselves.
// Fails: test gives the path of each file
export type Entry =
  | { kind: "file"; name: string }
  | { kind: "folder"; name: string; entries: Iterable<Entry> };

function* walk(entry: Entry, prefix: string): Generator<string> {
  const path = prefix + entry.name;
  if (entry.kind === "file") yield path;
  else for (const child of entry.entries) walk(child, `${path}/`);
}

export function filePaths(entry: Entry): Iterable<string> {
  return walk(entry, "");
}
