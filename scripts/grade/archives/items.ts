import fs from "node:fs";
import path from "node:path";
import { UPLOAD_LIMITS } from "../../limits.ts";
import { UserError } from "../../system/errors.ts";
import { isLitter, readBytes, withFile } from "../../system/files.ts";
import { groupBy } from "../../system/lists.ts";

export interface Folder {
  readonly kind: "folder";
  readonly name: string;
  readonly list: () => readonly Item[];
}

export interface File {
  readonly kind: "file";
  readonly name: string;
  readonly size: number;
  readonly read: () => Promise<Uint8Array>;
  /** Its path, if it is on the disk and so need not be read whole. */
  readonly onDisk?: string;
}

/** It is not followed, since it could point to a solution or to another student's answer. */
export interface Link {
  readonly kind: "link";
  readonly name: string;
  /** For a link that the instructor made. Only one on the disk has it. */
  readonly target?: () => Item | undefined;
}

/** An archive's entry whose path is hostile. Whoever handed it in is refused. */
export interface Fault {
  readonly kind: "fault";
  readonly name: string;
  readonly reason: string;
}

/** Something on the disk or in an archive. Nothing is listed or read until it is asked for. */
export type Item = Folder | File | Link | Fault;

/** Stops the reading of a student's whole upload, where damage stops only that of one archive. */
export class Refusal extends UserError {}

export const ARCHIVE: RegExp = /\.(zip|tar|tgz|(tar(-\d+)?\.)?gz)$/i;
export const CODE: RegExp = /\.(m?[jt]s|tsx|json|ts\.txt)$/i;

export function isArchive(item: Item): item is File & { readonly name: `${string}.${string}` } {
  return item.kind === "file" && ARCHIVE.test(item.name);
}

export function isSkipped(name: string): boolean {
  return isLitter(name) || name === "node_modules";
}

/** By code unit, so that every machine agrees on the order. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function byName(a: Item, b: Item): number {
  return compareText(a.name, b.name);
}

function itemOnDisk(file: string, stats: fs.Stats, ours: readonly string[]): Item {
  // macOS stores an accent apart from its letter.
  const name = path.basename(file).normalize();
  if (stats.isFile()) {
    const read = async (): Promise<Uint8Array> => readBytes(file) ?? new Uint8Array();
    return { kind: "file", name, size: stats.size, onDisk: file, read };
  }
  if (stats.isSymbolicLink()) return { kind: "link", name, target: () => diskItem(file, ours) };
  if (!stats.isDirectory()) return { kind: "link", name };
  const children = (): readonly Item[] =>
    fs
      .readdirSync(file)
      .filter((each) => !isSkipped(each))
      .map((each) => path.join(file, each))
      .filter((each) => !ours.includes(each))
      .map((each) => itemOnDisk(each, fs.lstatSync(each), ours))
      .sort(byName);
  return { kind: "folder", name, list: () => withFile("list", file, children) };
}

/** What is at a path, as if the paths in `ours` were not there. */
export function diskItem(file: string, ours: readonly string[] = []): Item | undefined {
  return fs.existsSync(file) ? itemOnDisk(file, fs.statSync(file), ours) : undefined;
}

export type Entry = (Omit<File, "name"> | Omit<Link, "name">) & { readonly path: string };

/** Some tools on Windows write backslashes. Nothing is unpacked to the disk, so a root is harmless. */
function partsOf(entryPath: string): readonly string[] {
  return entryPath
    .normalize()
    .replace(/^[a-z]:(?=[\\/])/i, "")
    .split(/[\\/]/)
    .filter((part) => part !== "" && part !== ".");
}

export function isKept(entryPath: string): boolean {
  const parts = partsOf(entryPath);
  return parts.includes("..") || (parts.length > 0 && !parts.some(isSkipped));
}

type Placed = readonly [folders: readonly string[], item: Item];

function placed({ path: entryPath, ...entry }: Entry): Placed {
  const parts = partsOf(entryPath);
  const inside = parts.filter((part) => part !== "..").slice(0, UPLOAD_LIMITS.folderNesting + 2);
  const [folders, name] = [inside.slice(0, -1), inside.at(-1) ?? ".."];
  if (!parts.includes("..") && !entryPath.includes("\0")) return [folders, { ...entry, name }];
  const reason = `The path "${entryPath}" climbs out of the zip. Ask for a new one.`;
  return [folders, { kind: "fault", name, reason }];
}

function folderAt(depth: number, name: string, within: readonly Placed[]): Folder {
  function list(): readonly Item[] {
    return [...groupBy(within, ([folders]) => folders[depth])]
      .flatMap(([folder, items]) =>
        folder === undefined ? items.map(([, item]) => item) : folderAt(depth + 1, folder, items),
      )
      .sort(byName);
  }
  return { kind: "folder", name, list };
}

/** An archive's flat list of entries, as a folder. */
export function folderOf(name: string, entries: readonly Entry[]): Folder {
  return folderAt(0, name, entries.filter((entry) => isKept(entry.path)).map(placed));
}
