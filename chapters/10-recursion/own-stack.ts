import { type Entry, project } from "./data/entry.ts";

function sizeOf(root: Entry): number {
  let total = 0;
  const waiting = [root];
  for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
    if (entry.kind === "file") total += entry.size;
    else for (const each of entry.entries) waiting.push(each);
  }
  return total;
}

console.log(sizeOf(project));
