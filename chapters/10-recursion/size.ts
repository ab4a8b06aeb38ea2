import { type Entry, project } from "./data/entry.ts";

function sizeOf(entry: Entry): number {
  switch (entry.kind) {
    case "file":
      return entry.size;
    case "folder":
      return entry.entries.map(sizeOf).reduce((a, b) => a + b, 0);
  }
}

console.log(sizeOf(project));
