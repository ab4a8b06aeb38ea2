import fs from "node:fs";
import path from "node:path";
import spawn from "cross-spawn";
import { cleanEnv, REPO } from "./cli.ts";

/** Runs a program as a user would, and gives its output. Any other exit code than 0 throws. */
export function run(cwd, program, ...args) {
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

/** Copies the files as they stand here, with nothing installed or built. */
export function copyCheckout(root) {
  const names = run(REPO, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  const present = names.split("\0").filter((name) => name && fs.existsSync(path.join(REPO, name)));
  for (const name of present) fs.cpSync(path.join(REPO, name), path.join(root, name));
  return present;
}
