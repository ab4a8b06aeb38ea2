const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");

/** @param {string} root */
function ensureInstalled(root) {
  const lock = path.join(root, ".installing");
  if (isInstalled(root) && !fs.existsSync(lock)) return;
  while (!takeLock(lock)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
  try {
    if (!isInstalled(root)) install(root);
  } finally {
    fs.rmSync(lock, { force: true });
  }
}

/** @param {string} root @returns {boolean} */
function isInstalled(root) {
  const modules = path.join(root, "node_modules");
  // npm writes its hidden lock file last, so an interrupted install lacks it.
  if (!fs.existsSync(path.join(modules, ".package-lock.json"))) return false;
  const { dependencies } = readJson(path.join(root, "package.json"));
  return Object.entries(dependencies).every(([name, wanted]) => {
    const manifest = path.join(modules, name, "package.json");
    return (
      fs.existsSync(manifest) && (!/^\d/.test(wanted) || readJson(manifest).version === wanted)
    );
  });
}

/** Two first commands at once must not both run npm. @param {string} lock @returns {boolean} */
function takeLock(lock) {
  try {
    fs.writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (error.code !== "EEXIST") throw error;
  }
  try {
    const owner = Number(fs.readFileSync(lock, "utf8"));
    if (owner > 0) process.kill(owner, 0);
    else if (Date.now() - fs.statSync(lock).mtimeMs > 5000) fs.rmSync(lock, { force: true });
  } catch (error) {
    if (error.code === "ESRCH") fs.rmSync(lock, { force: true });
  }
  return false;
}

/** @param {string} root */
function install(root) {
  console.error("Installing the dependencies. This happens once.");
  const verb = fs.existsSync(path.join(root, "package-lock.json")) ? "ci" : "install";
  // Within `npm install --global`, this npm would inherit that setting.
  const flags = "--no-global --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error";
  // The shell finds npm.cmd on Windows. Standard output stays free for --json.
  const { status } = spawnSync(`npm ${verb} ${flags}`, {
    cwd: root,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) {
    throw new Error(`The install failed. Check your connection, then run "npm ${verb}" in ${root}`);
  }
}

/** @param {string} file @returns {any} */
function readJson(file) {
  return JSON.parse(fs.readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
}

exports.ensureInstalled = ensureInstalled;
exports.readJson = readJson;
