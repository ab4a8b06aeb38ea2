import fc from "fast-check";
import { countCalls, expectUnchanged, settle, show } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Fields, type OpenFile, scanFolder } from "./exercise.ts";
import { pretendFolder } from "./fixtures/pretend-folder.ts";

const text = (tail: Uint8Array) => String.fromCharCode(...tail);

/** A pretend format: "#", then an album in four bytes, then a genre in one. */
const ending = (album: string, genre = 1) => `#${album.padEnd(4)}${genre}`;

const readers = {
  SNDReader: {
    tailSize: 6,
    marker: "#",
    parse(tail: Uint8Array) {
      const end = text(tail);
      if (end[0] !== this.marker) return undefined;
      return { album: end.slice(1, 5).trim(), genre: Number(end[5]) };
    },
  },
  logReader: {
    tailSize: 2,
    parse: (tail: Uint8Array) => ({ end: text(tail) }),
  },
  BADReader: {
    tailSize: 1,
    parse: () => {
      throw "damaged";
    },
  },
  TXTReader: "not written yet",
};

const scan = (
  files: Record<string, string | Error>,
  defaults?: { album: string; genre?: number },
) => scanFolder(pretendFolder(files), readers, defaults);

/** Scans files named a00.x, a01.x and so on, for which parse gives these. */
function scanParsed(
  parsed: readonly (Fields | undefined)[],
  defaults?: Fields,
) {
  const files = parsed.map((_, n) => [
    `a${String(n).padStart(2, "0")}.x`,
    String.fromCharCode(n),
  ]);
  const XReader = { tailSize: 1, parse: (tail: Uint8Array) => parsed[tail[0]] };
  return scanFolder(
    pretendFolder(Object.fromEntries(files)),
    { XReader },
    defaults,
  );
}

/** A folder of a.log and b.log, in which a.log has some members replaced. */
function folderWith(replace: (file: OpenFile) => Partial<OpenFile>) {
  const folder = pretendFolder({ "a.log": "ok", "b.log": "ok" });
  const open = async (name: string) => {
    const file = await folder.open(name);
    return name === "a.log" ? Object.assign(file, replace({ ...file })) : file;
  };
  return { ...folder, open };
}

test("gives each file to the reader for its extension, in any case", async () => {
  const catalogue = await scan({
    "a.SND": `sound${ending("Rain")}`,
    "b.log": "all ok",
  });
  expect(catalogue.get("a.SND")).toEqual({ album: "Rain", genre: 1 });
  expect(catalogue.get("b.log")).toEqual({ end: "ok" });
  expect(catalogue.get("a.snd")).toBeUndefined();
  expect(catalogue.size).toBe(2);
});

test("finds readers by the rules of the exercise before", async () => {
  class Inherited {
    get tailSize() {
      return 0;
    }
    parse(tail: Uint8Array) {
      return { bytes: `${tail.length}` };
    }
  }
  const good = readers.logReader;
  const module = {
    aReader: null,
    bReader: { ...good, tailSize: "2" },
    cReader: { tailSize: 2, parse: "soon" },
    dReaderOld: good,
    ereader: good,
    fReader: Object.assign(() => undefined, good),
    Reader: good,
    ReaderReader: good,
    ReaderXReader: good,
    "7_zReader": new Inherited(),
  };
  const ends = [
    "a",
    "b",
    "c",
    "d",
    "dold",
    "e",
    "f",
    "",
    "7_z",
    "reader",
    "readerx",
  ];
  const files = Object.fromEntries(ends.map((end) => [`x.${end}`, "ok"]));
  const catalogue = await scanFolder(pretendFolder(files), module);
  expect(catalogue.problems).toEqual([]);
  expect([...catalogue]).toEqual([
    ["x.7_z", { bytes: "0" }],
    ["x.reader", { end: "ok" }],
    ["x.readerx", { end: "ok" }],
  ]);
});

test("gets nothing for a name that it lacks, even constructor", async () => {
  const catalogue = await scan(
    { "a.log": "ok", "b.bad": "x" },
    { album: "None" },
  );
  for (const name of ["a", "A.LOG", "b.bad", "constructor", "__proto__"]) {
    expect(catalogue.get(name)).toBeUndefined();
  }
});

test("iterates in sorted order, and can do it twice", async () => {
  const catalogue = await scan({ "b.log": "b", "a.log": "", "C.log": "c" });
  const entries = [
    ["C.log", { end: "c" }],
    ["a.log", {}],
    ["b.log", { end: "b" }],
  ];
  expect([...catalogue]).toEqual(entries);
  expect([...catalogue]).toEqual(entries);
});

test("keeps two walks through it apart", async () => {
  const catalogue = await scan({ "a.log": "", "b.log": "" });
  const pairs: string[] = [];
  for (const [outer] of catalogue) {
    for (const [inner] of catalogue) pairs.push(outer[0] + inner[0]);
    if (pairs.length > 4) break;
  }
  expect(pairs).toEqual(["aa", "ab", "ba", "bb"]);
});

test("sorts whole names, and picks by the last extension", async () => {
  const names = [
    "9.log",
    "a.snd.log",
    "a.log",
    "a-b.log",
    "10.log",
    ".a.log",
    "A.log",
  ];
  const catalogue = await scan(
    Object.fromEntries(names.map((name) => [name, "ok"])),
  );
  expect([...catalogue]).toEqual(
    names.toSorted().map((name) => [name, { end: "ok" }]),
  );
});

test("does not open a file that has no reader", async () => {
  const folder = pretendFolder({
    "a.txt": "",
    "a.log.bak": "",
    ".log": "",
    log: "",
    "a.blog": "",
    "a.logs": "",
    "a.constructor": "",
  });
  expect((await scanFolder(folder, readers)).size).toBe(0);
  expect(folder.events).toEqual([]);
});

test("reads only the end, and closes each file before the next", async () => {
  const folder = pretendFolder({ "a.log": "0123456789", "b.log": "ok" });
  await scanFolder(folder, readers);
  expect(folder.events).toEqual([
    "open a.log",
    "close a.log",
    "open b.log",
    "close b.log",
  ]);
  expect(folder.bytesRead, "This is the number of bytes read.").toBe(4);
});

test("waits for a file to close before it goes on, even after a failure", async () => {
  for (const failure of [{}, { read: () => Promise.reject("offline") }]) {
    const folder = folderWith((file) => ({
      ...failure,
      close: () => settle().then(() => file.close()),
    }));
    await scanFolder(folder, readers);
    expect(folder.events.join(", ")).toBe(
      "open a.log, close a.log, open b.log, close b.log",
    );
  }
});

test("calls the members of the folder and of a file as methods", async () => {
  const file = {
    size: 2,
    content: Uint8Array.of(111, 107),
    async read(position: number, length: number) {
      return this.content.subarray(position, position + length);
    },
    async close() {
      this.content = new Uint8Array();
    },
  };
  const folder = {
    names: ["a.log"],
    file,
    async list() {
      return this.names;
    },
    async open() {
      return this.file;
    },
  };
  const catalogue = await scanFolder(folder, readers);
  expect(catalogue.problems).toEqual([]);
  expect(catalogue.get("a.log")).toEqual({ end: "ok" });
});

test("gives parse the whole tail, however many reads that takes", async () => {
  const content = "0123456789".repeat(6);
  const folder = pretendFolder({ "long.x": `~${content}`, "short.x": "abcde" });
  const XReader = { ...readers.logReader, tailSize: 60 };
  expect([...(await scanFolder(folder, { XReader }))]).toEqual([
    ["long.x", { end: content }],
    ["short.x", { end: "abcde" }],
  ]);
});

test("gives parse a long tail (how many arguments can a call take?)", async () => {
  const size = 150_000;
  const read = async (_: number, length: number) => new Uint8Array(length);
  const folder = folderWith(() => ({ size, read }));
  const parse = (tail: Uint8Array) => ({ bytes: tail.length });
  const catalogue = await scanFolder(folder, {
    logReader: { tailSize: size, parse },
  });
  expect(catalogue.problems).toEqual([]);
  expect(catalogue.get("a.log")).toEqual({ bytes: size });
});

test("lays fields over the defaults, where '' is missing and 0 is not", async () => {
  const catalogue = await scan(
    { "a.snd": ending("", 0), "b.snd": "untagged" },
    { album: "None", genre: 9 },
  );
  expect(catalogue.get("a.snd")).toEqual({ album: "None", genre: 0 });
  expect(catalogue.get("b.snd")).toEqual({ album: "None", genre: 9 });
});

test("drops only the '' that parse gives, and keeps every other value", async () => {
  const parsed = { album: " ", year: NaN, note: "" };
  const catalogue = await scanParsed([parsed, undefined], {
    note: "",
    album: "None",
  });
  expect([...catalogue].map(([, fields]) => fields)).toEqual([
    { album: " ", year: NaN, note: "" },
    { album: "None", note: "" },
  ]);
  expect(catalogue.tally("note")).toEqual([["", 2]]);
});

test("notes a file that cannot be opened or parsed, and goes on", async () => {
  const catalogue = await scan({
    "a.log": new Error("locked"),
    "b.bad": "x",
    "c.log": "ok",
  });
  expect(catalogue.problems).toEqual(["a.log: locked", "b.bad: damaged"]);
  expect([...catalogue]).toEqual([["c.log", { end: "ok" }]]);
});

test("closes a file whose read fails", async () => {
  const folder = pretendFolder({ "a.log": "ok" }, new Error("offline"));
  expect((await scanFolder(folder, readers)).problems).toEqual([
    "a.log: offline",
  ]);
  expect(folder.events).toEqual(["open a.log", "close a.log"]);
});

test("closes a file once if parse throws, and does not count it", async () => {
  const folder = pretendFolder({ "b.bad": "x", "a.bad": "x" });
  const catalogue = await scanFolder(folder, readers);
  expect(folder.events.join(", ")).toBe(
    "open a.bad, close a.bad, open b.bad, close b.bad",
  );
  expect(catalogue.problems).toEqual(["a.bad: damaged", "b.bad: damaged"]);
  expect(catalogue.size).toBe(0);
});

test("lists problems in the order of their files, whatever failed", async () => {
  const locked = new Error("locked");
  const catalogue = await scan({
    "a.log.log": locked,
    "a.log": locked,
    "a.bad": "",
  });
  expect(catalogue.problems).toEqual([
    "a.bad: damaged",
    "a.log: locked",
    "a.log.log: locked",
  ]);
});

test("gives an Error's message, and anything else as a string", async () => {
  const cases: [thrown: unknown, message: string][] = [
    [new TypeError("Error: no\nway "), "Error: no\nway "],
    [new Error(""), ""],
    [undefined, "undefined"],
    [null, "null"],
    [0, "0"],
    [Symbol("bad"), "Symbol(bad)"],
    [{ message: "not an Error", toString: () => "code 5" }, "code 5"],
  ];
  for (const [thrown, message] of cases) {
    const open = () => {
      throw thrown;
    };
    const folder = { ...pretendFolder({ "A.LOG": "" }), open };
    const { problems } = await scanFolder(folder, readers);
    expect(problems).toEqual([`A.LOG: ${message}`]);
  }
});

test("notes a file that was cut short, and stops reading it", async () => {
  const read = countCalls(async (): Promise<Uint8Array> => {
    if (read.calls.length > 9) throw new Error("Too many reads");
    return new Uint8Array(read.calls.length === 1 ? 1 : 0);
  });
  const catalogue = await scanFolder(
    folderWith(() => ({ read })),
    readers,
  );
  expect(catalogue.problems).toEqual([expect.stringMatching(/^a\.log: /)]);
  expect(
    read.calls.length,
    "This is the number of reads. The first empty one should be the last.",
  ).toBe(2);
});

test("goes on after a file that fails to close", async () => {
  const close = countCalls(() => Promise.reject(new Error("stuck")));
  const catalogue = await scanFolder(
    folderWith(() => ({ close })),
    readers,
  );
  expect(catalogue.get("b.log")).toEqual({ end: "ok" });
  expect(close.calls.length, "This is the number of tries to close.").toBe(1);
});

test("rejects if the folder cannot be listed", async () => {
  for (const error of [new Error("no such folder"), "offline"]) {
    const folder = { ...pretendFolder({}), list: () => Promise.reject(error) };
    await expect(scanFolder(folder, readers)).rejects.toBe(error);
  }
});

test("tallies a field, most common first and ties as first seen", async () => {
  const catalogue = await scan({
    "a.snd": ending("Wind", 0),
    "b.snd": ending("Rain", 0),
    "c.snd": ending("Rain", 0),
    "d.snd": ending("Hail", 0),
    "e.log": "ok",
  });
  expect(catalogue.tally("album")).toEqual([
    ["Rain", 2],
    ["Wind", 1],
    ["Hail", 1],
  ]);
  expect(catalogue.tally("genre")).toEqual([[0, 4]]);
});

test("tallies nothing for constructor, which fields only inherit", async () => {
  const catalogue = await scan({ "a.log": "ok" });
  expect(catalogue.tally("constructor")).toEqual([]);
});

test("tallies the defaults too, with ties in the order of the files", async () => {
  const parsed = [undefined, { album: "Fog" }, { album: "Fog" }, { album: "" }];
  const catalogue = await scanParsed(parsed, { album: "None" });
  expect(catalogue.tally("album")).toEqual([
    ["None", 2],
    ["Fog", 2],
  ]);
});

test("tallies 1 apart from '1', and puts 10 before 9", async () => {
  const years = [...Array(9).fill("1"), ...Array(10).fill(1)];
  const catalogue = await scanParsed(years.map((year) => ({ year })));
  expect(catalogue.tally("year")).toEqual([
    [1, 10],
    ["1", 9],
  ]);
});

test("treats a field called constructor or __proto__ like any other", async () => {
  for (const name of ["constructor", "__proto__"]) {
    const catalogue = await scanParsed([{ [name]: name }, {}]);
    expect(Object.entries(catalogue.get("a00.x") ?? {})).toEqual([
      [name, name],
    ]);
    expect(catalogue.tally(name)).toEqual([[name, 1]]);
  }
});

test("describes itself in a template string", async () => {
  expect(`${await scan({})}`).toBe("0 files");
  expect(`${await scan({ "a.log": "", "b.log": "" })}`).toBe("2 files");
  expect(`${await scan({ "a.log": "", "b.bad": "" })}`).toBe(
    "1 file, 1 unreadable",
  );
  expect(`${await scan({ "a.bad": "", "b.bad": "", "c.txt": "" })}`).toBe(
    "0 files, 2 unreadable",
  );
});

test("cannot be changed through what it hands out", async () => {
  const catalogue = await scanParsed([{ end: "ok" }, undefined], { end: "ok" });
  expect(
    ["set", "delete", "clear"].filter((name) => name in catalogue),
  ).toEqual([]);
  for (const entry of catalogue) {
    Reflect.set(catalogue.get(entry[0]) ?? {}, "end", "through get");
    Reflect.set(entry[1], "end", "through iteration");
    Reflect.set(entry, 1, { end: "through an entry" });
  }
  Reflect.set(catalogue.tally("end")[0] ?? [], 0, "through tally");
  expect([...catalogue]).toEqual([
    ["a00.x", { end: "ok" }],
    ["a01.x", { end: "ok" }],
  ]);
  expect(catalogue.get("a00.x")).toEqual({ end: "ok" });
  expect(catalogue.tally("end")).toEqual([["ok", 2]]);
});

test("cannot be changed through the defaults, or what parse gave", async () => {
  const defaults = { album: "None" };
  const parsed = { title: "Rain" };
  const catalogue = await scanParsed([parsed, undefined], defaults);
  const plain = await scanParsed([parsed]);
  defaults.album = "changed";
  Reflect.set(parsed, "title", "changed");
  expect([...catalogue, ...plain].map(([, fields]) => fields)).toEqual([
    { album: "None", title: "Rain" },
    { album: "None" },
    { title: "Rain" },
  ]);
});

test("leaves the defaults and the listing unchanged", async () => {
  const folder = pretendFolder({ "b.snd": ending("Rain"), "a.log": "ok" });
  const input = { names: ["b.snd", "a.log"], defaults: { album: "None" } };
  await expectUnchanged(input, ({ names, defaults }) =>
    scanFolder({ ...folder, list: async () => names }, readers, defaults),
  );
});

test("layers and tallies whatever fields the files have", async () => {
  const fields = fc.constantFrom<Fields | undefined>(
    ...["Rain", "rain", 7, 0, ""].map((album) => ({ album })),
    {},
    { genre: 1 },
    undefined,
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fields, { maxLength: 4 }),
      fc.constantFrom<Fields>({}, { album: "Rain" }),
      async (parsed, defaults) => {
        const files = parsed.map(({ album = "", ...rest } = {}) =>
          album === "" ? { ...defaults, ...rest } : { album, ...rest },
        );
        const albums = files.flatMap(({ album }) => album ?? []);
        const tally = [...new Set(albums)]
          .map(
            (album) =>
              [album, albums.filter((x) => x === album).length] as const,
          )
          .sort(([, a], [, b]) => b - a);
        const catalogue = await scanParsed(parsed, defaults);
        expect({
          files: [...catalogue].map(([, fields]) => fields),
          tally: show(catalogue.tally("album")),
        }).toEqual({ files, tally: show(tally) });
      },
    ),
  );
});
