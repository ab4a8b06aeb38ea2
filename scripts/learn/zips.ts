import path from "node:path";
import { FileError } from "../system/errors.ts";
import { readBytes, writeFile } from "../system/files.ts";
import { relativePath, userPath } from "../system/paths.ts";
import { createBackup } from "./backups.ts";

export function zipPath(typed: string): string {
  if (/\.zip$/i.test(typed)) return userPath(typed);
  throw new FileError(userPath(typed), "A zip is written here, so give a name that ends in .zip.");
}

/** The zip that is there may be the book's download, with work that is nowhere else. Says where it went. */
export function replaceZip(root: string, file: string, bytes: Uint8Array): readonly string[] {
  const old = readBytes(file);
  const backup =
    old && !old.equals(bytes) && createBackup(root, "zip", new Map([[path.basename(file), old]]));
  writeFile(file, bytes);
  return backup
    ? [`The earlier ${path.basename(file)} is kept in ${relativePath(root, backup)}`]
    : [];
}
