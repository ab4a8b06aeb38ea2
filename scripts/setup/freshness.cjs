const fs = require("node:fs");
const path = require("node:path");
const { missingPackages } = require("./needs.cjs");

const root = path.join(__dirname, "..", "..");
const stampFile = path.join(root, "dist", "stamp");

const DENIED =
  "permission was denied. Make it yours (was a command run with sudo?), close any program that uses it, or work in a copy";
const REMEDIES = {
  EACCES: DENIED,
  EPERM: DENIED,
  EBUSY: "another program is using it. Close that, and try again",
  EROFS: "the disk is read-only. Work in a copy somewhere else",
  ENOSPC: "the disk is full. Free some space",
  EEXIST: "a file stands where a folder should be. Move it out of the way",
};

/**
 * Installs what is needed and missing, and builds the tool if its source has changed.
 * @param {import("./needs.cjs").Need} need
 */
async function ensureFresh(need) {
  // npm has already installed the dependencies of a package, and nobody edits its source.
  const installedByNpm = path.basename(path.dirname(root)) === "node_modules";
  const built = fs.existsSync(stampFile) ? fs.readFileSync(stampFile, "utf8") : undefined;
  if (installedByNpm && built !== undefined) return;
  const stamp = sourceStamp();
  try {
    if (!installedByNpm && missingPackages(root, need).length > 0)
      await require("./install.cjs").ensureInstalled(root, need);
    if (built !== stamp) require("./build.cjs").build(root, stamp);
  } catch (error) {
    const remedy = REMEDIES[error.code];
    if (remedy === undefined) throw error;
    const folder = path.dirname(error.dest ?? error.path ?? stampFile);
    throw new Error(`Foldlings must write in ${folder} before it can start, but ${remedy}.`);
  }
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
