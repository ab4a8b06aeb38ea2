import { isUtf8 } from "node:buffer";
import { ANSWER_SIZE_LIMIT } from "../../limits.ts";
import { FileError, UserError } from "../../system/errors.ts";
import { CODE, type File, type Item, isArchive, Refusal } from "./items.ts";
import { openBudget, requireWithin } from "./limits.ts";
import { openArchive } from "./open.ts";

/** Everything that one person handed in. A path goes through an archive as through a folder. */
export interface Unpacked {
  /** In the order of the uploads. */
  readonly code: ReadonlyMap<string, Uint8Array>;
  readonly otherFiles: readonly string[];
  readonly links: readonly string[];
  readonly unreadable: readonly (readonly [path: string, reason: string])[];
  /** Code that was not in Unicode, and has been read as Windows-1252. */
  readonly recoded: readonly string[];
}

type Found =
  | { readonly path: string; readonly bytes: Uint8Array }
  | { readonly path: string; readonly unread: "file" | "link" }
  | { readonly path: string; readonly reason: string };

/** Stands in for a file that is over the limit, so that the checker reports it without its being read. */
const TOO_LARGE: Uint8Array = new Uint8Array(ANSWER_SIZE_LIMIT + 1);

export function reasonOf(error: unknown): string {
  if (!(error instanceof UserError)) throw error;
  return error instanceof FileError ? error.reason : error.message;
}

/** UTF-16 has zero bytes, and the checker reads it as it is. */
function isLegacy(bytes: Uint8Array): boolean {
  return !isUtf8(bytes) && !bytes.includes(0);
}

function sorted(found: readonly Found[]): Unpacked {
  const code = found.flatMap((each) => ("bytes" in each ? [each] : []));
  const unread = (kind: string): readonly string[] =>
    found.flatMap((each) => ("unread" in each && each.unread === kind ? [each.path] : []));
  const inUnicode = (bytes: Uint8Array): Uint8Array =>
    isLegacy(bytes) ? Buffer.from(new TextDecoder("windows-1252").decode(bytes)) : bytes;
  return {
    code: new Map(code.map(({ path, bytes }) => [path, inUnicode(bytes)])),
    otherFiles: unread("file"),
    links: unread("link"),
    unreadable: found.flatMap((each) => ("reason" in each ? [[each.path, each.reason]] : [])),
    recoded: code.filter(({ bytes }) => isLegacy(bytes)).map(({ path }) => path),
  };
}

/** Throws a UserError when nothing of it can be trusted. Each upload comes with its own path. */
export async function unpack(
  uploads: readonly (readonly [path: string, upload: Item])[],
): Promise<Unpacked> {
  const spend = openBudget();

  async function codeIn(file: File): Promise<Uint8Array> {
    spend("codeFiles", 1);
    spend("codeBytes", Math.min(file.size, TOO_LARGE.length));
    return file.size > ANSWER_SIZE_LIMIT ? TOO_LARGE : file.read();
  }

  /** One damaged file discredits its whole archive, but not the rest of the upload. */
  async function inArchive(file: File, path: string, nesting: number): Promise<readonly Found[]> {
    requireWithin("archiveBytes", file.size);
    requireWithin("archiveNesting", nesting);
    try {
      return await walk(await openArchive(file, spend), path, nesting);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      return [{ path, reason: reasonOf(error) }];
    }
  }

  async function walk(item: Item, path: string, nesting: number): Promise<readonly Found[]> {
    if (item.kind === "fault") throw new Refusal(item.reason);
    if (item.kind === "link") return [{ path, unread: "link" }];
    if (isArchive(item)) return inArchive(item, path, nesting + 1);
    if (item.kind === "file")
      return [CODE.test(path) ? { path, bytes: await codeIn(item) } : { path, unread: "file" }];
    requireWithin("folderNesting", path.split("/").length);
    const found: (readonly Found[])[] = [];
    for (const child of item.list())
      found.push(await walk(child, path === "" ? child.name : `${path}/${child.name}`, nesting));
    return found.flat();
  }

  const found: (readonly Found[])[] = [];
  for (const [path, upload] of uploads) found.push(await walk(upload, path, 0));
  return sorted(found.flat());
}
