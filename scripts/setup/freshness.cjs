const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..", "..");
const stampFile = path.join(root, "dist", "stamp");

/** Builds the tool if its source has changed, installing the locked dependencies if need be. */
function ensureFresh() {
  // npm has already installed the dependencies of a package, and nobody edits its source.
  const installedByNpm = path.basename(path.dirname(root)) === "node_modules";
  const built = fs.existsSync(stampFile) ? fs.readFileSync(stampFile, "utf8") : undefined;
  if (installedByNpm && built !== undefined) return;
  const stamp = sourceStamp();
  if (built === stamp && fs.existsSync(path.join(root, "node_modules", "typescript"))) return;
  if (!installedByNpm) require("./install.cjs").ensureInstalled(root);
  require("./build.cjs").build(root, stamp);
}

/** @returns {string} the size and age of every source file */
function sourceStamp() {
  return [
    path.join(root, "package.json"),
    path.join(root, "package-lock.json"),
    ...filesIn(path.join(root, "scripts")),
  ]
    .map((file) => fs.statSync(file, { throwIfNoEntry: false }))
    .map((stats) => `${stats?.size}:${stats?.mtimeMs}`)
    .join(" ");
}

/** @param {string} folder @returns {string[]} */
function filesIn(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    return entry.isDirectory() ? filesIn(file) : [file];
  });
}

exports.ensureFresh = ensureFresh;
