// Dive Into Python, example 16.3.
// #region script
import path from "node:path";

const script = process.argv[1];

console.log("name:     ", path.basename(script));
console.log("folder:   ", path.dirname(script));
console.log("full path:", script);
// #endregion
