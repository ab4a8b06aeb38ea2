const { spawn } = require("node:child_process");
const { createInterface } = require("node:readline");

const FLAGS =
  "--no-global --include=optional --ignore-scripts --no-audit --no-fund --no-color --loglevel=http";
/** Settings that say where packages come from. */
const CONNECTION =
  /registry|proxy|auth|offline|fetch|^(ca|cafile|cert|key|strict_ssl|cache|(user|global)config)$|^\/\//i;
const NETWORK_FAULT = /\b(ENOTFOUND|EAI_AGAIN|ETIMEDOUT|ECONN[A-Z]+|ENETUNREACH)\b/;

/**
 * `npm run` passes on its settings and any options that it swallowed. The next npm would obey
 * `--dry-run`, and refuses `allow-scripts` from there. It reads the same npmrc files by itself.
 * @returns {NodeJS.ProcessEnv}
 */
function environment() {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => {
      const setting = /^npm_config_(.*)/i.exec(name)?.[1];
      return setting === undefined || CONNECTION.test(setting);
    }),
  );
}

/** Counts in place on a terminal, and in a line now and then elsewhere. */
function openProgress() {
  const { stderr } = process;
  const start = Date.now();
  let count = 0;
  const text = () =>
    `  ${count} packages so far, after ${Math.round((Date.now() - start) / 1000)} s`;
  const show = () => stderr.write(stderr.isTTY ? `\r${text()}` : `${text()}\n`);
  const timer = setInterval(show, stderr.isTTY ? 100 : 5000);
  return {
    step: () => count++,
    close() {
      clearInterval(timer);
      if (stderr.isTTY) stderr.write(`\r${" ".repeat(text().length)}\r`);
    },
  };
}

/** @param {"ci" | "install"} verb @param {string} folder @returns {Promise<string | undefined>} why it failed */
async function runNpm(verb, folder) {
  const progress = openProgress();
  const said = [];
  // The shell finds npm.cmd on Windows. Standard output stays free for --json.
  const npm = spawn(`npm ${verb} ${FLAGS}`, {
    cwd: folder,
    env: environment(),
    shell: true,
    stdio: ["ignore", "ignore", "pipe"],
  });
  createInterface(npm.stderr).on("line", (line) => {
    if (/^npm http .*(\.tgz|cache hit)/.test(line)) progress.step();
    else if (!/^npm (http|warn|notice)/i.test(line)) said.push(line);
  });
  const status = await new Promise((resolve) => npm.on("close", resolve).on("error", resolve));
  progress.close();
  if (status === 0) return undefined;
  const cause = said.slice(0, 12).join("\n") || `npm ended with ${status}.`;
  return NETWORK_FAULT.test(cause) ? `${cause}\nCheck your connection and any proxy.` : cause;
}

exports.runNpm = runNpm;
