import fs from "node:fs";
import path from "node:path";
import { isFolder, move, namesIn, withFile, writeFile } from "../system/files.ts";

/** What was about to replace the files. A `reset` becomes `undone` once it has been brought back. */
export type Occasion = "reset" | "undone" | "undo" | "update" | "grade" | "zip";

function backupsFolder(root: string): string {
  return path.join(root, ".foldlings", "backups");
}

function backupNames(root: string): readonly string[] {
  return namesIn(backupsFolder(root))
    .filter((name) => /^\d+-/.test(name) && isFolder(path.join(backupsFolder(root), name)))
    .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10));
}

/** Keeps files, by relative name, in a new folder that appears whole or not at all. */
export function createBackup(
  root: string,
  occasion: Occasion,
  files: ReadonlyMap<string, Uint8Array>,
): string {
  const parent = backupsFolder(root);
  const staging = withFile("keep a backup in", parent, () => {
    fs.mkdirSync(parent, { recursive: true });
    return fs.mkdtempSync(path.join(parent, ".writing-"));
  });
  for (const [name, bytes] of files) writeFile(path.join(staging, name), bytes, { durable: true });
  // Numbered, because a clock can go backwards.
  const number = Number.parseInt(backupNames(root).at(-1) ?? "0", 10) + 1;
  const time = new Date().toISOString().replace(/[:.]/g, "");
  const folder = path.join(parent, `${String(number).padStart(3, "0")}-${time}-${occasion}`);
  move(staging, folder);
  return folder;
}

export function latestBackup(root: string, occasion: Occasion): string | undefined {
  const name = backupNames(root).findLast((each) => each.endsWith(`-${occasion}`));
  return name && path.join(backupsFolder(root), name);
}

export function relabelBackup(folder: string, occasion: Occasion): string {
  const renamed = folder.replace(/[a-z]+$/, occasion);
  move(folder, renamed);
  return renamed;
}
