import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const REPO = fileURLToPath(new URL("../..", import.meta.url));
export const LAUNCHER = fileURLToPath(new URL("../../scripts/launch.cjs", import.meta.url));

/** The environment of a user's shell: nothing left over from npm or vitest. */
export function cleanEnv(extra = {}) {
  const ours =
    /^(npm_(?!config)|INIT_CWD|VITEST|NODE_|FORCE_COLOR|NO_COLOR|CI$|VISUAL|EDITOR|TERM_PROGRAM)/;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
    ...extra,
  };
}

export function start(cwd, args, { env = {}, script = LAUNCHER, input = "" } = {}) {
  const child = spawn(process.execPath, [script, ...args], { cwd, env: cleanEnv(env) });
  const seen = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (seen.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (seen.stderr += text));
  child.stdin.on("error", () => {}).end(input);
  const done = new Promise((resolve) => child.on("close", (code) => resolve({ code, ...seen })));
  return { child, seen, done };
}

/** Runs the real command, and gives its exit code and output. */
export function foldlings(cwd, ...args) {
  return start(cwd, args).done;
}

export async function checkJson(cwd, ...args) {
  const { stdout, stderr, code } = await foldlings(cwd, "check", "--json", ...args);
  if (code === 2) throw new Error(stderr);
  return JSON.parse(stdout);
}

export function isAlive(pid) {
  try {
    process.kill(pid, 0);
  } catch {
    return false;
  }
  // In a container with no init, a killed orphan lingers as a zombie.
  const stat = `/proc/${pid}/stat`;
  try {
    return !/\) Z /.test(readFileSync(stat, "utf8"));
  } catch {
    return process.platform !== "linux";
  }
}
