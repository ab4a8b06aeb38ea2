import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { REPO, start } from "../support/cli.ts";
import { read, tempFolder, write } from "../support/fixture.ts";

const FAKE = path.join(REPO, "tests", "setup", "fake-npm.cjs");
const INSTALL = path.join(REPO, "scripts", "setup", "install.cjs");
const ESBUILD = `node_modules/@esbuild/${process.platform}-${process.arch}`;

/** The real package.json, with an npm that downloads nothing. */
function bareProject() {
  const root = write(tempFolder("my côurse"), {
    "package.json": read(REPO, "package.json"),
    "package-lock.json": "{}",
    "bin/npm": `#!/bin/sh\nexec "${process.execPath}" "${FAKE}"\n`,
    "bin/npm.cmd": `@"${process.execPath}" "${FAKE}"\r\n`,
    "npm.log": "",
    // As on some Nodes for Windows, where the path has an accent.
    "install.cjs": `require("node:fs").rmSync = () => {};
      require(${JSON.stringify(INSTALL)}).ensureInstalled(__dirname, process.argv[2])
        .catch((error) => { console.error(error.message); process.exitCode = 2; });`,
  });
  fs.chmodSync(path.join(root, "bin", "npm"), 0o755);
  const key = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH");
  const env = { [key]: path.join(root, "bin"), NPM_LOG: path.join(root, "npm.log") };
  return {
    root,
    install: (need, extra) =>
      start(root, [need], { script: "install.cjs", env: { ...env, ...extra } }).done,
    calls: () => read(root, "npm.log").split("\n").slice(0, -1).map(JSON.parse),
  };
}

test("each need installs what the ones before it lacked, once", async () => {
  const { root, install, calls } = bareProject();
  for (const need of ["tool", "tool", "book", "tests", "all", "all", "tool"])
    expect(await install(need)).toMatchObject({ code: 0, stdout: "" });
  const [tool, book, tests, all, ...more] = calls().map(({ packages }) => packages);
  expect(tool).toEqual(expect.arrayContaining(["esbuild", "typescript", "vitest"]));
  expect(book).toEqual(expect.arrayContaining(["shiki", "typescript-6"]));
  expect(tests).toEqual(["@lydell/node-pty", "@xterm/headless"]);
  expect(all).toEqual(["@biomejs/biome", "axe-core", "playwright-core", "puppeteer-core"]);
  expect(more).toEqual([]);
  expect(read(root, "node_modules/.bin/tsc")).toBe("typescript");
});

test("an install by another package manager stands, but for a package at another version", async () => {
  const { root, install, calls } = bareProject();
  await install("tool");
  // pnpm keeps a package's own dependencies beside its real folder, and links to that.
  const store = path.join(root, "node_modules", ".pnpm", "esbuild");
  for (const name of [ESBUILD, "node_modules/esbuild"]) {
    fs.mkdirSync(path.dirname(path.join(store, name)), { recursive: true });
    fs.renameSync(path.join(root, name), path.join(store, name));
  }
  const at = (folder) => path.join(folder, "node_modules", "esbuild");
  fs.symlinkSync(at(store), at(root), "junction");
  await install("tool");
  expect(calls()).toHaveLength(1);

  write(root, { "node_modules/marked/package.json": '{ "version": "1.0.0" }' });
  await install("tool");
  expect(calls()[1].packages).toEqual(["marked"]);
});

test("node_modules from another system is installed again", async () => {
  const { root, install, calls } = bareProject();
  await install("tool");
  fs.renameSync(path.join(root, ESBUILD), path.join(root, "node_modules", "@esbuild", "aix-ppc64"));
  await install("tool");
  expect(calls()[1]).toEqual(calls()[0]);
  expect(fs.existsSync(path.join(root, ESBUILD))).toBe(true);
});

test("the inner npm gets the settings of the connection, and no others", async () => {
  const { install, calls } = bareProject();
  const names = ["allow_scripts", "dry_run", "omit", "registry", "https_proxy"];
  await install("tool", Object.fromEntries(names.map((name) => [`npm_config_${name}`, "x"])));
  const passed = names.filter((name) => calls()[0].settings.includes(`npm_config_${name}`));
  expect(passed).toEqual(["registry", "https_proxy"]);
});

test("a failed install gives its own cause, blames the connection only for that, and can be run again", async () => {
  const { install } = bareProject();
  const refused = await install("tool", { NPM_FAULT: "EALLOWSCRIPTS" });
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining("EALLOWSCRIPTS") });
  expect(refused.stderr).not.toMatch(/connection|something else/);
  expect((await install("tool", { NPM_FAULT: "ENOTFOUND" })).stderr).toMatch(/your connection/);
  expect((await install("tool")).code).toBe(0);
});

test("two first commands at once install once", async () => {
  const { install, calls } = bareProject();
  const both = await Promise.all([install("tool"), install("tool")]);
  expect([...both.map(({ code }) => code), calls().length]).toEqual([0, 0, 1]);
});

test("an old lock is not waited for, even if its process id is in use again and rmSync does nothing", async () => {
  const { root, install } = bareProject();
  const lock = path.join(write(root, { ".installing": String(process.pid) }), ".installing");
  fs.utimesSync(lock, new Date(0), new Date(0));
  expect((await install("tool")).code).toBe(0);
  expect(fs.existsSync(lock)).toBe(false);
});
