import { ANSWER_SIZE_LIMIT } from "../../limits.ts";
import { allNamesIn, filesBelow, inAnyCase, readBytes } from "../../system/files.ts";
import { hashOf } from "../../system/hash.ts";

/** Everything that a verdict was read from: each file's hash, and each folder's. */
export interface Inputs {
  readonly files: Readonly<Record<string, string>>;
  readonly folders: Readonly<Record<string, string>>;
}

/** Stands for the hash of a file that could not be read. */
export const UNREADABLE: string = "unreadable";

export function fileHash(bytes: Uint8Array | undefined): string {
  return bytes === undefined ? "missing" : hashOf(bytes);
}

/** A file that a verdict rests on, found as on a disk that ignores case. */
export function readInput(file: string): Buffer | undefined {
  return readBytes(file, ANSWER_SIZE_LIMIT) ?? readBytes(inAnyCase(file), ANSWER_SIZE_LIMIT);
}

export function folderHash(folder: string): string {
  const files = filesBelow(folder, allNamesIn);
  return files.length === 0
    ? "empty"
    : hashOf(files.map((file) => file + fileHash(readBytes(file))).join("\n"));
}

export function areUnchanged({ files, folders }: Inputs): boolean {
  try {
    return (
      Object.entries(files).every(([file, hash]) => fileHash(readInput(file)) === hash) &&
      Object.entries(folders).every(([folder, hash]) => folderHash(folder) === hash)
    );
  } catch {
    // Judging again will report the file that cannot be read.
    return false;
  }
}
