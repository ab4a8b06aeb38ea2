import { trace } from "foldlings/kit";
import { type Entry, project } from "./data/entry.ts";

// #region steps
function sizeOf(entry: Entry): number {
  trace.step("start", entry.name);
  const size =
    entry.kind === "file"
      ? entry.size
      : entry.entries.map(sizeOf).reduce((a, b) => a + b, 0);
  trace.step("finish", `${entry.name} ${size}`);
  return size;
}

console.log(sizeOf(project));
// #endregion
