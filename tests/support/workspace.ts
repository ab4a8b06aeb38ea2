import fs from "node:fs";
import path from "node:path";
import { allNamesIn, filesBelow } from "../../scripts/system/files.ts";
import { relativePath } from "../../scripts/system/paths.ts";
import { REPO, start } from "./cli.ts";

/** Runs a workspace's own copy of the tool. It borrows our dependencies instead of installing them. */
export function inWorkspace(root, ...args) {
  const modules = path.join(root, "node_modules");
  if (!fs.existsSync(modules)) fs.symlinkSync(path.join(REPO, "node_modules"), modules, "junction");
  return start(root, args, { script: path.join(root, "scripts", "launch.cjs") }).done;
}

/** Every file below a folder as text, by relative path, without what is installed or built. */
export function snapshot(root) {
  const names = (folder) =>
    allNamesIn(folder).filter((name) => !/^(node_modules|dist)$|\.tmp$/.test(name));
  return Object.fromEntries(
    filesBelow(root, names).map((file) => [
      relativePath(root, file),
      fs.readFileSync(file, "utf8"),
    ]),
  );
}
