export type Entry =
  | { kind: "file"; name: string }
  | { kind: "folder"; name: string; entries: Iterable<Entry> };

// yield* passes each pull down to the deepest call, so every level pauses in
// the middle of its loop and nothing is read ahead.
function* walk(entry: Entry, prefix: string): Generator<string> {
  const path = prefix + entry.name;
  if (entry.kind === "file") yield path;
  else for (const child of entry.entries) yield* walk(child, `${path}/`);
}

export function filePaths(entry: Entry): Iterable<string> {
  return walk(entry, "");
}
