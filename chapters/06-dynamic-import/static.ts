// Dive Into Python, example 16.13.
// #region static
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import * as url from "node:url";

console.log(typeof fs.readdirSync, typeof os.homedir);
console.log(typeof path.join, typeof url.pathToFileURL);
// #endregion
