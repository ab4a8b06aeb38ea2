const fs = require("node:fs");
const path = require("node:path");
const esbuild = require("esbuild");
const { readJson } = require("./needs.cjs");
const { rename } = require("./rename.cjs");

/** Packages of many files, which load faster as one. Few commands need them. */
const PREBUNDLED = { yaml: "yaml", typescript: "typescript/async" };
/** Packages that every command needs, or that are small. The rest load from node_modules on use. */
const INLINED = [
  "commander",
  "fastest-levenshtein",
  "github-slugger",
  "marked-cjk-friendly",
  "p-limit",
  "picocolors",
  "string-width",
  "wrap-ansi",
];

/** TypeScript finds its compiler from where its own lib/ folder is. */
const TYPESCRIPT_HOME =
  'require("node:path").join(require.resolve("typescript/package.json"), "..", "lib", "index.js")';

/**
 * Bundles the tool into dist/. Compiling it at every start would take longer than a whole check.
 * @param {string} root
 * @param {string} stamp
 */
function build(root, stamp) {
  const dist = path.join(root, "dist");
  const { dependencies } = readJson(path.join(root, "package.json"));
  /**
   * @param {string} home code for the path of the file that `import.meta.url` stands for
   * @param {esbuild.BuildOptions} options
   */
  const bundle = (home, options) =>
    esbuild.buildSync({
      absWorkingDir: root,
      outdir: dist,
      outExtension: { ".js": ".cjs" },
      bundle: true,
      platform: "node",
      target: "node20",
      // CommonJS, so that an unchanged check need not start Node's loader of ES modules.
      format: "cjs",
      define: { "import.meta.url": "homeUrl" },
      banner: {
        js: `"use strict";const homeUrl = require("node:url").pathToFileURL(${home}).href;`,
      },
      // Quicker to read at each start. Names are kept, for the sake of stack traces.
      minifyWhitespace: true,
      lineLimit: 500,
      write: false,
      logLevel: "silent",
      ...options,
    }).outputFiles ?? [];
  const alias = Object.fromEntries(
    Object.entries(PREBUNDLED).map(([name, specifier]) => [specifier, `./${name}.cjs`]),
  );
  const onDisk = Object.keys(dependencies).filter((name) => !INLINED.includes(name));
  const outputs = [
    ...bundle("__filename", {
      entryPoints: { cli: "scripts/cli.ts" },
      alias,
      external: [...onDisk, ...Object.values(alias)],
    }),
    ...bundle("__filename", {
      entryPoints: {
        child: "scripts/harness/node/child.ts",
        "answer-libraries": "scripts/harness/answer-libraries.ts",
      },
    }),
    ...bundle(TYPESCRIPT_HOME, {
      entryPoints: PREBUNDLED,
    }),
  ];
  // Its process would otherwise hold 80 MB for as long as a first `watch` runs.
  esbuild.stop();
  fs.mkdirSync(dist, { recursive: true });
  for (const output of outputs) replace(output.path, output.contents);
  // npm never packs a lock file, and `init` needs one.
  const lock = path.join(root, "package-lock.json");
  if (fs.existsSync(lock)) replace(path.join(dist, "lock.json"), fs.readFileSync(lock));
  replace(path.join(dist, "stamp"), stamp);
}

/** Another command may be reading the file. @param {string} file @param {string | Uint8Array} data */
function replace(file, data) {
  const temporary = `${file}.${process.pid}.tmp`;
  fs.writeFileSync(temporary, data);
  rename(temporary, file);
}

exports.build = build;
