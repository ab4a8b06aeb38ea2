const fs = require("node:fs");
const { createRequire } = require("node:module");
const path = require("node:path");

/** @typedef {"tool" | "book" | "tests" | "all"} Need Each takes in the ones before it. */

const BOOK = /^(typescript-6|shiki|@codemirror\/|@lezer\/|minisearch|path-unified|node-inspect-)/;
const LINTER_AND_BROWSERS = /^(@biomejs\/|playwright-core|puppeteer-core|axe-core)/;

/** The packages that every command runs a program from, and the one that holds it for this system. */
const NATIVE = {
  esbuild: `@esbuild/${process.platform}-${process.arch}`,
  typescript: `@typescript/typescript-${process.platform}-${process.arch}`,
};

/** @param {string} file @returns {any} */
function readJson(file) {
  return JSON.parse(fs.readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
}

/** @param {string} folder @returns {string | undefined} */
function versionIn(folder) {
  try {
    return readJson(path.join(folder, "package.json")).version;
  } catch {
    return undefined;
  }
}

/** @param {string} root @param {Need} need @returns {[name: string, version: string][]} */
function neededPackages(root, need) {
  const manifest = readJson(path.join(root, "package.json"));
  // The book's compiler is optional only because Bun 1.3 misreads its alias in npm's lock.
  const dependencies = { ...manifest.dependencies, ...manifest.optionalDependencies };
  const isLearners = need === "tool" || need === "book";
  const leftOut = { tool: BOOK, tests: LINTER_AND_BROWSERS }[need];
  return Object.entries({ ...dependencies, ...(!isLearners && manifest.devDependencies) }).filter(
    ([name]) => !leftOut?.test(name),
  );
}

/** False for a folder that was installed from another system. @param {string} modules */
function runsHere(modules) {
  return Object.entries(NATIVE).every(([owner, native]) => {
    if (fs.existsSync(path.join(modules, native))) return true;
    try {
      // pnpm keeps it beside the owner's real folder.
      const from = fs.realpathSync(path.join(modules, owner, "package.json"));
      return createRequire(from).resolve(`${native}/package.json`) !== "";
    } catch {
      return false;
    }
  });
}

/** Every package manager links `.bin` last, so an interrupted install lacks it. @param {string} modules */
function isSound(modules) {
  return fs.existsSync(path.join(modules, ".bin")) && runsHere(modules);
}

/** @param {string} root @param {Need} need @returns {[name: string, version: string][]} */
function missingPackages(root, need) {
  const modules = path.join(root, "node_modules");
  const needed = neededPackages(root, need);
  if (!isSound(modules)) return needed;
  return needed.filter(([name, wanted]) => {
    const [found, exact] = [versionIn(path.join(modules, name)), /(?:^|@)(\d[^ ]*)$/.exec(wanted)];
    return found === undefined || (exact !== null && found !== exact[1]);
  });
}

module.exports = { isSound, missingPackages, readJson, versionIn };
