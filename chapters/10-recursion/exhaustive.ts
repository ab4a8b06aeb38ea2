import type { Entry } from "./data/entry.ts";

type Link = { kind: "link"; name: string };

function unreachable(value: never): never {
  throw new Error(`Unexpected ${JSON.stringify(value)}`);
}

function label(entry: Entry | Link): string {
  switch (entry.kind) {
    case "file":
      return entry.name;
    case "folder":
      return `${entry.name}/`;
    default:
      // @ts-expect-error Link is not assignable to never
      return unreachable(entry);
  }
}

try {
  console.log(label({ kind: "folder", name: "src", entries: [] }));
  console.log(label({ kind: "link", name: "latest" }));
} catch (error) {
  console.log(`${error}`);
}
