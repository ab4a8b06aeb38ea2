import fs from "node:fs";
import path from "node:path";
import { rename } from "../setup/rename.cjs";
import { errorCode, errorMessage, FileError, requireSize } from "./errors.ts";
import { decodeText } from "./text.ts";

const LITTER: RegExp =
  /^\.|^#.*#$|~$|\.(sw[a-p]|bak|orig|tmp)$|^(__MACOSX|Thumbs\.db|desktop\.ini|4913)$/i;

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission was denied. Check who owns it",
  EPERM: "permission was denied. Check who owns it, and close any program that has it open",
  EBUSY: "another program has it open. Close that, and try again",
  EROFS: "the disk is read-only. Work in a copy somewhere else",
  ENOSPC: "the disk is full. Free some space",
  EISDIR: "it is a folder. Move it out of the way",
  EEXIST: "a file stands where a folder should be. Move it out of the way",
  ENOTDIR: "a file stands where a folder should be. Move it out of the way",
};

/** Runs a file operation so that any failure names its path and its cause. */
export function withFile<T>(verb: string, file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof FileError) throw error;
    const cause = CAUSES[errorCode(error) ?? ""] ?? errorMessage(error);
    throw new FileError(file, `Cannot ${verb} this: ${cause}.`);
  }
}

function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

export function isFolder(folder: string): boolean {
  return statOf(folder)?.isDirectory() ?? false;
}

/** A file's bytes, or undefined when there is no such file. */
export function readBytes(file: string, limit: number = Infinity): Buffer | undefined {
  const stats = statOf(file);
  if (!stats?.isFile()) return undefined;
  requireSize(file, stats.size, limit);
  return withFile("read", file, () => readExpecting(file, stats.size));
}

/** Spares the second `stat` of `readFileSync`, unless the file has just changed size. */
function readExpecting(file: string, size: number): Buffer {
  const bytes = Buffer.allocUnsafe(size + 1);
  const descriptor = fs.openSync(file, "r");
  try {
    const length = fs.readSync(descriptor, bytes, 0, bytes.length, 0);
    return length === size ? bytes.subarray(0, size) : fs.readFileSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

export function readTextIfAny(file: string, limit?: number): string | undefined {
  const bytes = readBytes(file, limit);
  return bytes && decodeText(bytes, file);
}

export function readText(file: string, limit?: number): string {
  const text = readTextIfAny(file, limit);
  if (text === undefined) throw new FileError(file, "This file is missing. Restore or create it.");
  return text;
}

/** Writes all or nothing: a reader, or a kill half way, never meets part of a file. */
export function writeFile(
  file: string,
  data: string | Uint8Array,
  { durable = false }: { readonly durable?: boolean } = {},
): void {
  const temporary = path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}.tmp`);
  withFile("write", file, () => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    try {
      fs.writeFileSync(temporary, data, { flush: durable });
      rename(temporary, file);
    } catch (error) {
      remove(temporary);
      throw error;
    }
  });
}

/** Writes a file of the user's, which they may keep elsewhere behind a symbolic link. */
export function writeThroughLinks(file: string, data: string | Uint8Array): void {
  const isLink = isFile(file) && fs.lstatSync(file).isSymbolicLink();
  writeFile(isLink ? fs.realpathSync.native(file) : file, data);
}

export function move(from: string, to: string): void {
  withFile("move", from, () => {
    fs.mkdirSync(path.dirname(to), { recursive: true });
    rename(from, to);
  });
}

/** By hand, since some Nodes for Windows leave a path with an accent in place and report nothing. */
export function remove(target: string): void {
  withFile("remove", target, () => {
    const stats = isFolder(path.dirname(target)) && fs.lstatSync(target, { throwIfNoEntry: false });
    if (!stats) return;
    if (!stats.isDirectory()) return fs.unlinkSync(target);
    for (const name of fs.readdirSync(target)) remove(path.join(target, name));
    fs.rmdirSync(target);
  });
}

/** The file that a disk which ignores case would find, so that every disk gives the same verdict. */
export function inAnyCase(file: string): string {
  const parent = path.dirname(file);
  if (parent === file || statOf(file)) return file;
  const folded = (name: string): string => name.normalize().toLowerCase();
  const [folder, wanted] = [inAnyCase(parent), path.basename(file)];
  const found = allNamesIn(folder).find((name) => folded(name) === folded(wanted));
  return found === undefined ? file : path.join(folder, found);
}

export function isLitter(name: string): boolean {
  return LITTER.test(name);
}

/** Every name in a folder, in order. A missing folder is empty. */
export function allNamesIn(folder: string): readonly string[] {
  return isFolder(folder) ? withFile("list", folder, () => fs.readdirSync(folder)).sort() : [];
}

/** The names in a folder, without hidden files and the litter of editors and systems. */
export function namesIn(folder: string): readonly string[] {
  return allNamesIn(folder).filter((name) => !isLitter(name));
}

/** The path of every file below a folder. */
export function filesBelow(
  folder: string,
  list: (folder: string) => readonly string[] = namesIn,
): readonly string[] {
  return list(folder)
    .map((name) => path.join(folder, name))
    .flatMap((entry) => (isFolder(entry) ? filesBelow(entry, list) : [entry]));
}
