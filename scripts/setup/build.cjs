const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");

/**
 * Bundles the tool into dist/. Compiling it at every start would take longer than a whole check.
 * @param {string} root
 * @param {string} stamp
 */
function build(root, stamp) {
  const dist = path.join(root, "dist");
  /** @type {import("esbuild").BuildOptions} */
  const common = {
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    platform: "node",
    target: "node20",
    write: false,
    logLevel: "silent",
  };
  const cli = esbuild.buildSync({
    ...common,
    entryPoints: { cli: "scripts/cli.ts" },
    format: "esm",
    splitting: true,
    packages: "external",
  });
  const child = esbuild.buildSync({
    ...common,
    entryPoints: { child: "scripts/harness/node/child.ts" },
    outExtension: { ".js": ".cjs" },
    format: "cjs",
  });
  const outputs = [...cli.outputFiles, ...child.outputFiles];
  fs.mkdirSync(dist, { recursive: true });
  for (const output of outputs) replace(output.path, output.contents);
  fs.readdirSync(dist)
    .map((name) => path.join(dist, name))
    .filter((file) => file.endsWith(".js") && !outputs.some((output) => output.path === file))
    .forEach((file) => void fs.rmSync(file, { force: true }));
  // npm never packs a lock file, and `init` needs one.
  const lock = path.join(root, "package-lock.json");
  if (fs.existsSync(lock)) replace(path.join(dist, "lock.json"), fs.readFileSync(lock));
  replace(path.join(dist, "stamp"), stamp);
}

/** Another command may be reading the file. @param {string} file @param {string | Uint8Array} data */
function replace(file, data) {
  const temporary = `${file}.${process.pid}.tmp`;
  fs.writeFileSync(temporary, data);
  fs.renameSync(temporary, file);
}

exports.build = build;
