// Stands in for `npm ci`: makes an empty package for each dependency, and logs what it was asked.
const fs = require("node:fs");
const path = require("node:path");

const { dependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const settings = Object.keys(process.env).filter((name) => /^npm_config_/i.test(name));
const asked = { packages: Object.keys(dependencies), settings };
fs.appendFileSync(process.env.NPM_LOG, `${JSON.stringify(asked)}\n`);
if (process.env.NPM_FAULT) {
  console.error(`npm warn something else\nnpm error code ${process.env.NPM_FAULT}`);
  process.exit(1);
}
const system = `${process.platform}-${process.arch}`;
const natives = { [`@esbuild/${system}`]: "1", [`@typescript/typescript-${system}`]: "1" };
for (const [name, wanted] of Object.entries({ ...dependencies, ...natives })) {
  const folder = path.join("node_modules", name);
  fs.mkdirSync(folder, { recursive: true });
  const version = wanted.split("@").at(-1);
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ version }));
}
fs.mkdirSync(path.join("node_modules", ".bin"));
const owner = "typescript" in dependencies ? "typescript" : "another";
fs.writeFileSync(path.join("node_modules", ".bin", "tsc"), owner);
