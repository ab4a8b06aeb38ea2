// Dive Into Python, example 16.5.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";

const here = path.dirname(fileURLToPath(import.meta.url));
const course = path.resolve(here, "../..");

function start(title: string, cwd: string, script: string): void {
  const output = execFileSync(process.execPath, ["--import", "tsx", script], {
    cwd,
    encoding: "utf8",
  });
  console.log(`${title}\n${output}`);
}

// #region starts
start("By its full path", course, path.join(here, "full-path.ts"));
start("By a relative path", course, "chapters/02-path-discovery/full-path.ts");
start("By its bare name", here, "full-path.ts");
// #endregion
