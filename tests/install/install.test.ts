import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { filesBelow } from "../../scripts/system/files.ts";
import { copyCheckout, run } from "../support/checkout.ts";
import { read, tempFolder, write } from "../support/fixture.ts";
import { openTerminal } from "../support/terminal.ts";

const FIRST = "01-lambda/01-first-arrow";

const commandIn = (prefix) =>
  path.join(prefix, process.platform === "win32" ? "" : "bin", "foldlings");

/** A new repository of the files as they stand here. */
function bareCheckout() {
  const root = tempFolder("checkout");
  copyCheckout(root);
  write(root, { [`exercises/${FIRST}/exercise.ts`]: "// Somebody's own work\n" });
  run(root, "git", "init");
  run(root, "git", "add", ".");
  run(root, "git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-qm.");
  return root;
}

async function expectWorkingWorkspace(root) {
  const npm = (...args) => run(root, "npm", "run", ...args);
  expect(npm("check")).toMatch(/Next: 1\.1 first-arrow.* 0 of \d+ done/s);

  const watch = openTerminal(root, ["watch"], {}, path.join(root, "scripts", "launch.cjs"));
  await watch.sees(/first-arrow.*todo\(\)/s);
  const solution = read(root, `solutions/${FIRST}/solution.ts`);
  write(root, { [`exercises/${FIRST}/exercise.ts`]: solution });
  await watch.sees(/Passed/);
  watch.child.write("q");
  expect(await watch.exited).toBe(0);

  expect(run(root, "npx", "--no", "--", "vitest", "run", "first-arrow")).toMatch(/Files +1 passed/);
  expect(npm("render")).toMatch(/Wrote \d+ pages/);
  expect(npm("update")).toContain("Everything is up to date.");
  expect(read(root, `exercises/${FIRST}/exercise.ts`)).toBe(solution);
}

test("a learner's first check installs under 130 MB, and npm test works after it or before it", () => {
  const root = bareCheckout();
  write(root, { ".npmrc": "allow-scripts=esbuild\n" });
  run(root, "npm", "run", "check", "--", "--solutions", "1");
  const installed = filesBelow(path.join(root, "node_modules"), fs.readdirSync);
  const megabytes = installed.reduce((sum, file) => sum + fs.lstatSync(file).size / 1e6, 0);
  expect(megabytes).toBeGreaterThan(50);
  expect(megabytes).toBeLessThan(130);
  for (const folder of [root, bareCheckout()])
    expect(run(folder, "npm", "test", "--", "watch-surroundings")).toMatch(/Files +1 passed/);
});

test("a tarball from a bare checkout holds only what users need, and installs a working command", async () => {
  const [checkout, home] = [bareCheckout(), tempFolder("my hôme")];
  const [{ filename, files }] = JSON.parse(run(checkout, "npm", "pack", "--json"));
  const unwanted =
    /^(tests|bench|site|\.ci|\.github|\.foldlings|biome)|^exercises.*\/exercise\.ts$/;
  expect(files.map((file) => file.path).filter((name) => unwanted.test(name))).toEqual([]);

  const prefix = path.join(home, "global");
  run(checkout, "npm", "install", "--global", "--prefix", prefix, `./${filename}`);
  const foldlings = commandIn(prefix);
  const workspace = path.join(home, "work");
  run(home, foldlings, "init", "work");
  expect(() => run(home, foldlings, "init", "work")).toThrow("not an empty folder");
  // The installed command needs nothing installed in the workspace.
  expect(run(workspace, foldlings, "check", "--solutions")).toContain("Every exercise passes.");
  expect(run(workspace, foldlings, "render", "--chapters", "3")).toMatch(/Wrote \d+ pages/);
  await expectWorkingWorkspace(workspace);
});

test("a git URL installs a working command", async () => {
  const home = write(tempFolder("project"), { "package.json": "{}" });
  run(home, "npm", "install", "--allow-git=all", `git+${pathToFileURL(bareCheckout()).href}`);
  run(home, "npx", "--no", "--", "foldlings", "init", "work");
  const workspace = path.join(tempFolder(), "moved");
  fs.renameSync(path.join(home, "work"), workspace);
  await expectWorkingWorkspace(workspace);
});

test("a git URL installs globally too", () => {
  const [prefix, url] = [tempFolder("global"), `git+${pathToFileURL(bareCheckout()).href}`];
  run(
    prefix,
    "npm",
    "install",
    "--allow-git=all",
    "-g",
    "--install-links",
    "--prefix",
    prefix,
    url,
  );
  const workspace = tempFolder("work");
  run(workspace, commandIn(prefix), "init", ".");
  expect(run(workspace, commandIn(prefix), "check")).toContain("Next: 1.1 first-arrow");
});
