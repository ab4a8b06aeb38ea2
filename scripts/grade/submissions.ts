import fs from "node:fs";
import path from "node:path";
import { ANSWER_SIZE_LIMIT, MB } from "../limits.ts";
import { FileError, UserError } from "../system/errors.ts";
import { isFile, isFolder, isLitter, namesIn, readBytes, withFile } from "../system/files.ts";
import { isWithin } from "../system/paths.ts";
import { readZip, TOO_LARGE } from "./zip.ts";

export interface Entry {
  readonly student: string;
  readonly path: string;
}

/** A student's code, by path from the folder that holds their exercises/. */
export type Submission = ReadonlyMap<string, Uint8Array>;

const ZIP: RegExp = /\.zip$/i;
const ZIP_LIMIT: number = 300 * MB;
const CODE: RegExp = /\.(m?[jt]s|json)$/;

/** The students in a folder, in a fixed order. A zip, or a folder with its own exercises/, is one. */
export function listEntries(folder: string, out: string): readonly Entry[] {
  const single = isFile(folder) ? ZIP.test(folder) : isFolder(path.join(folder, "exercises"));
  const paths = single
    ? [folder]
    : namesIn(folder)
        .map((name) => path.join(folder, name))
        .filter((each) => !isWithin(each, out));
  if (paths.length === 0)
    throw new FileError(
      folder,
      "There are no submissions here. Name a folder with a folder or zip for each student.",
    );
  // macOS stores an accent apart from its letter.
  const fullName = (file: string): string => path.basename(file).normalize();
  const shortName = (file: string): string =>
    isFile(file) ? fullName(file).replace(ZIP, "") : fullName(file);
  const shortNames = paths.map(shortName);
  const isShared = (name: string): boolean =>
    shortNames.indexOf(name) !== shortNames.lastIndexOf(name);
  return paths
    .map((each) => ({
      student: isShared(shortName(each)) ? fullName(each) : shortName(each),
      path: each,
    }))
    .sort(byStudent);
}

/** By code unit, so that every machine agrees on the order and so on the shards. */
export function byStudent(
  a: { readonly student: string },
  b: { readonly student: string },
): number {
  return a.student < b.student ? -1 : Number(a.student > b.student);
}

function isSkipped(name: string): boolean {
  return isLitter(name) || name === "node_modules";
}

function isWanted(parts: readonly string[]): boolean {
  const name = parts.at(-1) ?? "";
  return CODE.test(name) && !name.endsWith(".test.ts") && !parts.some(isSkipped);
}

/** Links are not followed: one could point to a solution, or to another student's answer. */
function readFolder(
  folder: string,
  parents: readonly string[] = [],
): readonly (readonly [string, Uint8Array])[] {
  return withFile("list", folder, () => fs.readdirSync(folder, { withFileTypes: true })).flatMap(
    (entry) => {
      const [file, parts] = [path.join(folder, entry.name), [...parents, entry.name]];
      if (entry.isDirectory()) return isSkipped(entry.name) ? [] : readFolder(file, parts);
      if (!entry.isFile() || !isWanted(parts)) return [];
      return [
        [
          parts.join("/"),
          fs.statSync(file).size > ANSWER_SIZE_LIMIT
            ? TOO_LARGE
            : (readBytes(file) ?? new Uint8Array()),
        ] as const,
      ];
    },
  );
}

/** Drops whatever folders were put around the work. */
function fromItsRoot(files: Submission): Submission {
  const roots = [
    ...new Set(
      [...files.keys()].flatMap(
        (name) => /^(.*\/|)exercises\/[^/]+\/[^/]+\/exercise\.ts$/.exec(name)?.[1] ?? [],
      ),
    ),
  ];
  const depth = (root: string): number => root.split("/").length;
  const [root, rival] = roots.sort((a, b) => depth(a) - depth(b));
  if (root === undefined)
    throw new UserError("There is no exercises/ folder with answers in it. Ask for that folder.");
  if (rival !== undefined && depth(rival) === depth(root)) {
    throw new UserError(
      `Both ${root} and ${rival} hold an exercises/ folder. Remove the one that should not count.`,
    );
  }
  return new Map(
    [...files]
      .filter(([name]) => name.startsWith(root))
      .map(([name, bytes]) => [name.slice(root.length), bytes]),
  );
}

/** Throws a UserError that says why, when the entry cannot be graded at all. */
export function readSubmission(entry: Entry): Submission {
  if (isFolder(entry.path)) return fromItsRoot(new Map(readFolder(entry.path)));
  const bytes = ZIP.test(entry.path) ? readBytes(entry.path, ZIP_LIMIT) : undefined;
  if (!bytes) throw new UserError("This is neither a folder nor a zip. Ask for one of those.");
  return fromItsRoot(readZip(bytes, isWanted));
}
