// Dive Into Python, example 16.6.
// #region folders
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

const here = path.dirname(fileURLToPath(import.meta.url));
const config = path.join(here, "config", "runner.json");

console.log("working directory:", process.cwd());
console.log("script's folder:  ", here);
console.log("config found:", existsSync(config));
// #endregion
