import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import spawn from "cross-spawn";
import { expect, test } from "vitest";
import { cleanEnv, REPO } from "../support/cli.ts";
import { read, tempFolder, write } from "../support/fixture.ts";
import { openTerminal } from "../support/terminal.ts";

const FIRST = "01-lambda/01-first-arrow";

const commandIn = (prefix) =>
  path.join(prefix, process.platform === "win32" ? "" : "bin", "foldlings");

/** Runs a program as a user would, and gives its output. Any other exit code than 0 throws. */
function run(cwd, program, ...args) {
  // npm puts this checkout's own programs on the PATH, and they must not stand in for the package's.
  const key = Object.keys(process.env).find((name) => name.toUpperCase() === "PATH");
  const folders = process.env[key].split(path.delimiter).filter((each) => !each.startsWith(REPO));
  const env = cleanEnv({
    [key]: folders.join(path.delimiter),
    NODE_EXTRA_CA_CERTS: process.env.NODE_EXTRA_CA_CERTS,
    NO_COLOR: "1",
  });
  const { status, stdout, stderr } = spawn.sync(program, args, {
    cwd,
    env,
    encoding: "utf8",
    timeout: 300_000,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")}:\n${stdout}${stderr}`);
  return stdout;
}

/** A new repository of the files as they stand here, with nothing installed or built. */
function bareCheckout() {
  const root = tempFolder("checkout");
  const names = run(REPO, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const name of names.split("\0").filter((each) => each !== "")) {
    if (fs.existsSync(path.join(REPO, name)))
      fs.cpSync(path.join(REPO, name), path.join(root, name));
  }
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
  run(home, "npm", "install", `git+${pathToFileURL(bareCheckout()).href}`);
  run(home, "npx", "--no", "--", "foldlings", "init", "work");
  const workspace = path.join(tempFolder(), "moved");
  fs.renameSync(path.join(home, "work"), workspace);
  await expectWorkingWorkspace(workspace);
});

test("a git URL installs globally too", () => {
  const [prefix, url] = [tempFolder("global"), `git+${pathToFileURL(bareCheckout()).href}`];
  run(prefix, "npm", "install", "--global", "--install-links", "--prefix", prefix, url);
  const workspace = tempFolder("work");
  run(workspace, commandIn(prefix), "init", ".");
  expect(run(workspace, commandIn(prefix), "check")).toContain("Next: 1.1 first-arrow");
});
