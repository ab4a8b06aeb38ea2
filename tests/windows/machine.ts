import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { afterAll } from "vitest";
import { run } from "../support/checkout.ts";
import { cleanEnv } from "../support/cli.ts";
import { tempFolder, write } from "../support/fixture.ts";

/** Go's runtime, in esbuild and tsc, loads a function that Wine 8 has only under its older name. */
function addRandomSource(prefix) {
  write(prefix, { "random.def": "EXPORTS\nProcessPrng = advapi32.SystemFunction036\n" });
  const dll = path.join(prefix, "drive_c", "windows", "system32", "bcryptprimitives.dll");
  run(prefix, "x86_64-w64-mingw32-ld", "--shared", "--entry=0", "-o", dll, "random.def");
}

function underWine() {
  const [prefix, node] = [tempFolder("wine"), tempFolder("node")];
  const env = {
    WINEPREFIX: prefix,
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml,winedbg.exe=",
    LANG: "C.UTF-8",
  };
  const inWine = (...args) =>
    run(prefix, "env", ...Object.entries(env).map((pair) => pair.join("=")), ...args);
  afterAll(() => new Promise((ended) => spawn("wineserver", ["-k"], { env }).on("close", ended)));
  inWine("wine", "winecfg", "-v", "win10");
  addRandomSource(prefix);
  // Node 24 and later abort under Wine 8.
  const release = ["--platform=win-64", "--no-deps", "--channel=conda-forge", "nodejs=22"];
  if (!process.env.WINDOWS_NODE)
    run(node, "micromamba", "create", "--yes", "--prefix=./win", ...release);
  const program = process.env.WINDOWS_NODE ?? path.join(node, "win", "node.exe");
  return { home: path.join(prefix, "drive_c", "users"), command: ["wine", program], env };
}

/** Windows itself, or Wine elsewhere: a home folder, and a way to run Node. */
export function openWindows() {
  const { home, command, env } =
    process.platform === "win32"
      ? { home: tempFolder(), command: [process.execPath], env: {} }
      : underWine();
  const log = path.join(tempFolder(), "output.txt");

  /** The output goes to a file, because Node under Wine cannot write to a Unix pipe. */
  function node(cwd, ...args) {
    const file = fs.openSync(log, "w");
    const options = { cwd, env: cleanEnv(env), stdio: ["ignore", file, file], timeout: 200_000 };
    const child = spawn(command[0], [...command.slice(1), ...args], options);
    fs.closeSync(file);
    const output = () => fs.readFileSync(log, "utf8");
    const done = new Promise((end) => child.on("close", (code) => end({ code, text: output() })));
    return { child, output, done };
  }
  return { home, node };
}
