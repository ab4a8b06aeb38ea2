// `rmSync` does nothing under a path with an accent on some Nodes for Windows. This `rm` works.
const { copyFile, mkdir, readdir, rm, writeFile } = require("node:fs/promises");
const { existsSync } = require("node:fs");
const path = require("node:path");
const { withLock } = require("./lock.cjs");
const { isSound, missingPackages, readJson, versionIn } = require("./needs.cjs");
const { runNpm } = require("./npm.cjs");
const { rename } = require("./rename.cjs");

const WHOLLY = { recursive: true, force: true, maxRetries: 5 };

/** @param {string} root @param {import("./needs.cjs").Need} need */
function ensureInstalled(root, need) {
  return withLock(path.join(root, ".installing"), async () => {
    const missing = missingPackages(root, need);
    if (missing.length > 0) await install(root, Object.fromEntries(missing));
  });
}

/**
 * npm cannot install part of a project, and `npm ci` would delete what a running `watch` uses. So
 * it installs a smaller project from the same lock, and the packages are then moved in.
 * @param {string} root @param {Record<string, string>} dependencies
 */
async function install(root, dependencies) {
  console.error("Installing what this command needs. This happens once.");
  const modules = path.join(root, "node_modules");
  const staging = path.join(modules, ".incoming");
  await rm(staging, WHOLLY);
  await mkdir(staging, { recursive: true });
  const { name, version, overrides } = readJson(path.join(root, "package.json"));
  const manifest = JSON.stringify({ name, version, overrides, dependencies });
  await writeFile(path.join(staging, "package.json"), manifest);
  const given = ["package-lock.json", ".npmrc"].filter((file) => existsSync(path.join(root, file)));
  for (const file of given) await copyFile(path.join(root, file), path.join(staging, file));

  const cause = await runNpm(given.includes("package-lock.json") ? "ci" : "install", staging);
  if (cause === undefined)
    await moveIn(path.join(staging, "node_modules"), modules, Object.keys(dependencies));
  await rm(staging, WHOLLY);
  if (cause !== undefined)
    throw new Error(`The install failed:\n${cause}\nMend that, then run the command again.`);
}

/** @param {string} modules @returns {Promise<string[]>} each package, and each program in `.bin` */
async function entriesOf(modules) {
  const groups = (await readdir(modules)).map(async (name) => {
    if (!/^(@|\.bin$)/.test(name)) return name.startsWith(".") ? [] : [name];
    return (await readdir(path.join(modules, name))).map((inner) => `${name}/${inner}`);
  });
  return (await Promise.all(groups)).flat();
}

/** @param {string} from @param {string} modules @param {readonly string[]} asked */
async function moveIn(from, modules, asked) {
  const mayKeep = isSound(modules);
  // Those asked for come last, so that an interruption leaves one of them missing.
  const names = (await entriesOf(from)).sort((a, b) => asked.includes(a) - asked.includes(b));
  // npm's record of the folder would no longer be true.
  await rm(path.join(modules, ".package-lock.json"), WHOLLY);
  if (!mayKeep) for (const name of asked) await rm(path.join(modules, name), WHOLLY);
  for (const name of names) {
    const [source, target] = [path.join(from, name), path.join(modules, name)];
    const present = versionIn(target);
    // Both compilers have a `tsc`, and the one that came first is the tool's.
    const isThere = name.startsWith(".bin/") || (present && present === versionIn(source));
    if (mayKeep && isThere && existsSync(target)) continue;
    await rm(target, WHOLLY);
    await mkdir(path.dirname(target), { recursive: true });
    rename(source, target);
  }
}

exports.ensureInstalled = ensureInstalled;
