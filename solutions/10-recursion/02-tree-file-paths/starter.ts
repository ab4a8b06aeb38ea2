import { todo } from "foldlings/kit";

export type Entry =
  | { kind: "file"; name: string }
  | { kind: "folder"; name: string; entries: readonly Entry[] };

/**
 * List each file's path, in order: the names from the top entry down, joined
 * with "/". A name may be empty. Folders are not listed. No loops, and do not
 * reassign a variable.
 *
 * @example filePaths(shop) // ["shop/src/app.ts", "shop/README"]
 */
export function filePaths(entry: Entry): string[] {
  return todo();
}
