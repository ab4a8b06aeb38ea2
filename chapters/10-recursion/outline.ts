import { type Entry, project } from "./data/entry.ts";

function outline(entry: Entry, depth = 0): string[] {
  const line = "  ".repeat(depth) + entry.name;
  if (entry.kind === "file") return [line];
  return [line, ...entry.entries.flatMap((each) => outline(each, depth + 1))];
}

console.log(outline(project).join("\n"));
