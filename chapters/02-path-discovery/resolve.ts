// Dive Into Python, example 16.4.
// #region resolve
import path from "node:path";

const cwd = "/home/you";

for (const typed of ["", ".ssh", "/home/you/.ssh", ".ssh/../foo/"]) {
  console.log(`"${typed}" is ${path.posix.resolve(cwd, typed)}`);
}
// #endregion
