// `tally` counts a field that is only inherited: every plain object has a
// `constructor`, which `in` and an ordinary read both find.
// Fails: test tallies nothing for constructor
import path from "node:path";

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

function isReader(value: unknown): value is Reader {
  return (
    typeof value === "object" &&
    value !== null &&
    "tailSize" in value &&
    typeof value.tailSize === "number" &&
    "parse" in value &&
    typeof value.parse === "function"
  );
}

function findReaders(module: object): ReadonlyMap<string, Reader> {
  return new Map(
    Object.entries(module).flatMap(
      ([name, value]: [string, unknown]): [string, Reader][] => {
        const format = /^(.+)Reader$/.exec(name)?.[1];
        return format && isReader(value)
          ? [[`.${format.toLowerCase()}`, value]]
          : [];
      },
    ),
  );
}

async function readEnd(folder: Folder, name: string, length: number) {
  const file = await folder.open(name);
  try {
    const tail = new Uint8Array(Math.min(length, file.size));
    let filled = 0;
    while (filled < tail.length) {
      const missing = tail.length - filled;
      const piece = await file.read(file.size - missing, missing);
      if (piece.length === 0) throw new Error("The file ended too soon");
      tail.set(piece, filled);
      filled += piece.length;
    }
    return tail;
  } finally {
    await file.close();
  }
}

function layer(defaults: Readonly<Fields>, fields: Fields = {}): Fields {
  const present = Object.entries(fields).filter(([, value]) => value !== "");
  return { ...defaults, ...Object.fromEntries(present) };
}

function catalogueOf(
  files: ReadonlyMap<string, Fields>,
  problems: readonly string[],
): Catalogue {
  return {
    size: files.size,
    problems,
    *[Symbol.iterator]() {
      for (const [name, fields] of files) yield [name, { ...fields }];
    },
    get: (name) => (files.has(name) ? { ...files.get(name) } : undefined),
    tally(field) {
      const counts = new Map<string | number, number>();
      for (const fields of files.values()) {
        if (!(field in fields)) continue;
        counts.set(fields[field], (counts.get(fields[field]) ?? 0) + 1);
      }
      return [...counts].sort(([, a], [, b]) => b - a);
    },
    toString() {
      const read = files.size === 1 ? "1 file" : `${files.size} files`;
      return problems.length > 0
        ? `${read}, ${problems.length} unreadable`
        : read;
    },
  };
}

export async function scanFolder(
  folder: Folder,
  module: object,
  defaults: Readonly<Fields> = {},
): Promise<Catalogue> {
  const readers = findReaders(module);
  const files = new Map<string, Fields>();
  const problems: string[] = [];

  for (const name of (await folder.list()).toSorted()) {
    const reader = readers.get(path.extname(name).toLowerCase());
    if (!reader) continue;
    try {
      const tail = await readEnd(folder, name, reader.tailSize);
      files.set(name, layer(defaults, reader.parse(tail)));
    } catch (error) {
      problems.push(
        `${name}: ${error instanceof Error ? error.message : String(error)}`,
      );
    }
  }
  return catalogueOf(files, problems);
}
