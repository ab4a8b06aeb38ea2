import * as v from "valibot";
import { FileError } from "../system/errors.ts";
import { isFile, writeFile } from "../system/files.ts";
import { hashOf } from "../system/hash.ts";
import { jsonText, readJson } from "../system/json.ts";
import { manifestFile } from "./course.ts";

const MANIFEST = v.object({
  format: v.literal(1),
  /** `own` is a course of the user's, of which only the tool is ever updated. */
  kind: v.picklist(["course", "own", "handout"]),
  /** The package that the workspace was made from. */
  source: v.optional(v.string()),
  /** The hash of each file as it was delivered, which tells a local edit from an old version. */
  files: v.record(
    v.pipe(
      v.string(),
      v.check((name) => !name.split(/[\\/]/).includes("..")),
    ),
    v.string(),
  ),
});

export type Manifest = v.InferOutput<typeof MANIFEST>;

export function readManifest(root: string): Manifest {
  const file = manifestFile(root);
  if (!isFile(file)) {
    throw new FileError(
      file,
      "This is missing, and the folder is not a git clone. Get a newer copy, and move your exercise.ts files into it.",
    );
  }
  return readJson(file, MANIFEST, "Restore it, or use the release of Foldlings that wrote it.");
}

export function isHandout(root: string): boolean {
  return isFile(manifestFile(root)) && readManifest(root).kind === "handout";
}

/** Adds the hashes of the contents to those in `files`. */
export function writeManifest(
  root: string,
  origin: Pick<Manifest, "kind" | "source"> & Partial<Pick<Manifest, "files">>,
  contents: ReadonlyMap<string, Uint8Array>,
): void {
  const hashes = [...contents].map(([name, bytes]) => [name, hashOf(bytes)]);
  const files = { ...origin.files, ...Object.fromEntries(hashes) };
  writeFile(manifestFile(root), jsonText({ format: 1, ...origin, files }));
}
