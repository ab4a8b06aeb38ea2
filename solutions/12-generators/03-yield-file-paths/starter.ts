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

/**
 * The path of every file, in order. Make it lazy: read no entry, at any depth,
 * until it is needed for the path that is being asked for. Names are used
 * as they are, even an empty one.
 *
 * @example [...filePaths({ kind: "file", name: "a.ts" })] // ["a.ts"]
 */
export function filePaths(entry: Entry): Iterable<string> {
  return collect(entry, "");
}
