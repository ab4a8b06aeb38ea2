// Dive Into Python, examples 16.17, 16.18 and 16.19.
import { readdirSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

// #region steps
const folder = fileURLToPath(new URL("sample", import.meta.url));

const files = readdirSync(folder).sort();
console.log("list:", files);

const testFiles = files.filter((file) => /test\.ts$/i.test(file));
console.log("filter:", testFiles);

const names = testFiles.map((file) => path.parse(file).name);
console.log("names:", names);
// #endregion
