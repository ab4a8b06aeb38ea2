// Dive Into Python, example 16.15.
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import * as url from "node:url";

// #region list
const names = ["node:fs", "node:os", "node:path", "node:url"];
const modules = await Promise.all(names.map((name) => import(name)));

// fs, os, path and url were imported statically, as before.
const statics = [fs, os, path, url];
console.log(modules.map((module, index) => module === statics[index]));
// #endregion
