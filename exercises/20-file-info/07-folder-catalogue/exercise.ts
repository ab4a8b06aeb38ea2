import { todo } from "foldlings/kit";

export type Fields = Record<string, string | number>;

export type Reader = {
  tailSize: number;
  parse(tail: Uint8Array): Fields | undefined;
};

export type OpenFile = {
  readonly size: number;
  read(position: number, length: number): Promise<Uint8Array>;
  close(): Promise<void>;
};

export type Folder = {
  list(): Promise<string[]>;
  open(name: string): Promise<OpenFile>;
};

export type Catalogue = Iterable<[name: string, fields: Fields]> & {
  readonly size: number;
  /** A line for each file that failed, such as "a.mp3: locked". */
  readonly problems: readonly string[];
  /** A copy of one file's fields. */
  get(name: string): Fields | undefined;
  /** The values of one field with their counts, most common first. */
  tally(field: string): [value: string | number, count: number][];
  /** Such as "2 files" or "1 file, 3 unreadable". */
  toString(): string;
};

/**
 * Read the end of each file that has a reader in the module, one at a time and
 * in sorted order. Lay its fields over the defaults, where "" is missing. Note
 * a file that fails, and go on. The README has the details. Print nothing, and
 * use no `any`.
 */
export async function scanFolder(
  folder: Folder,
  module: object,
  defaults: Readonly<Fields> = {},
): Promise<Catalogue> {
  return todo();
}
