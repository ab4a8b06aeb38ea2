import fs from "node:fs";
import path from "node:path";
import * as v from "valibot";
import { COURSE_FOLDERS } from "../../course/course.ts";
import { FileError } from "../../system/errors.ts";
import {
  allNamesIn,
  isFolder,
  readBytes,
  remove,
  withFile,
  writeFile,
} from "../../system/files.ts";
import { hashOf } from "../../system/hash.ts";
import { findUp, isWithin, realPath } from "../../system/paths.ts";
import { BookError } from "../faults.ts";
import type { Site } from "./files.ts";

export const MANIFEST: string = ".foldlings-site.json";

/** A file is the book's own only while it holds what the book wrote. */
const RECORD = v.object({
  format: v.literal(1),
  files: v.array(v.tuple([v.string(), v.string()])),
});
type Written = readonly (readonly [name: string, hash: string])[];

export function requireSafeFolder(out: string, root: string): void {
  const source = COURSE_FOLDERS.find((name) =>
    isWithin(realPath(path.join(root, name)), realPath(out)),
  );
  if (source) {
    throw new FileError(
      out,
      `The book cannot go in ${source}/, which holds the course. Give --out another folder.`,
    );
  }
  if (fs.existsSync(out) && !isFolder(out))
    throw new FileError(out, "This is a file. Give --out a folder.");
}

function readManifest(out: string): Written {
  try {
    const { files } = v.parse(RECORD, JSON.parse(String(readBytes(path.join(out, MANIFEST)))));
    return files.filter(([name]) => isWithin(out, path.join(out, name)));
  } catch {
    // With no record, nothing in the folder is taken to be ours.
    return [];
  }
}

/** The id of the book that is already in a folder, so that a new title keeps readers' answers. */
export function publishedId(out: string): string | undefined {
  const frontPage = String(readBytes(path.join(out, "index.html")));
  return /data-settings="\{&quot;course&quot;:&quot;([\w-]+)&quot;/.exec(frontPage)?.[1];
}

function writeManifest(out: string, files: Written): void {
  writeFile(path.join(out, MANIFEST), JSON.stringify({ format: 1, files }), { durable: true });
}

/** The hash of what stands at a path, or undefined if the way is clear. */
function standing(file: string): string | undefined {
  const bytes = readBytes(file);
  if (bytes) return hashOf(bytes);
  const nearest = findUp(file, (each) => fs.existsSync(each)) ?? file;
  return nearest !== file && isFolder(nearest) ? undefined : "an obstacle";
}

/** Clears away what a killed render was half way through writing, and folders left empty. */
function tidy(out: string, names: readonly string[]): void {
  const files = new Set([MANIFEST, ...names].map((name) => path.join(out, name)));
  for (const folder of new Set([...files].map((file) => path.dirname(file)))) {
    for (const name of allNamesIn(folder)) {
      const [, meant] = /^\.(.+)\.\d+\.tmp$/.exec(name) ?? [];
      if (meant && files.has(path.join(folder, meant))) remove(path.join(folder, name));
    }
    for (
      let empty = folder;
      empty !== out && isFolder(empty) && allNamesIn(empty).length === 0;
      empty = path.dirname(empty)
    ) {
      withFile("remove", empty, () => fs.rmdirSync(empty));
    }
  }
}

/**
 * Replaces the book in a folder, and touches nothing else there. The order makes a kill harmless:
 * a file is recorded before it is written, and what pages load is there before they are.
 */
export function publish(site: Site, out: string): void {
  const before = readManifest(out);
  const after: Written = [...site].map(([name, content]) => [name, hashOf(content)]);
  const names = [...new Set([...before, ...after].map(([name]) => name))];
  const found = new Map(names.map((name) => [name, standing(path.join(out, name))]));
  const ours = before.filter(([name, hash]) => found.get(name) === hash);
  const ourNames = new Set(ours.map(([name]) => name));
  const changed = after.filter(([name, hash]) => found.get(name) !== hash).map(([name]) => name);

  const inTheWay = changed.filter((name) => found.get(name) !== undefined && !ourNames.has(name));
  if (inTheWay.length > 0) {
    const reason =
      "The book needs this name, and what is there is not as render left it. Move it, or give --out another folder.";
    throw new BookError(inTheWay.map((name) => new FileError(path.join(out, name), reason)));
  }

  tidy(
    out,
    before.map(([name]) => name),
  );
  writeManifest(out, [...ours, ...after]);
  // New pages come before the old ones that will link to them.
  const turn = (name: string): number => (name.includes("/") ? 0 : ourNames.has(name) ? 2 : 1);
  for (const name of changed.toSorted((a, b) => turn(a) - turn(b))) {
    writeFile(path.join(out, name), site.get(name) ?? "");
  }
  const stale = [...ourNames].filter((name) => !site.has(name));
  for (const name of stale.toSorted((a, b) => turn(b) - turn(a))) remove(path.join(out, name));
  tidy(out, stale);
  writeManifest(out, after);
}
