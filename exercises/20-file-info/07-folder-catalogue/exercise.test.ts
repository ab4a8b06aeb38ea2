import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { scanFolder } from "./exercise.ts";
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

test("does not open a file that has no reader", async () => {
  const folder = pretendFolder({
    "a.txt": "",
    "a.log.bak": "",
    ".log": "",
    log: "",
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
  expect(folder.bytesRead).toBe(4);
});

test("lays fields over the defaults, where '' is missing and 0 is not", async () => {
  const catalogue = await scan(
    { "a.snd": ending("", 0), "b.snd": "untagged" },
    { album: "None", genre: 9 },
  );
  expect(catalogue.get("a.snd")).toEqual({ album: "None", genre: 0 });
  expect(catalogue.get("b.snd")).toEqual({ album: "None", genre: 9 });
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

test("rejects if the folder cannot be listed", async () => {
  const error = new Error("no such folder");
  const folder = { ...pretendFolder({}), list: () => Promise.reject(error) };
  await expect(scanFolder(folder, readers)).rejects.toBe(error);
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
  expect(catalogue.tally("constructor")).toEqual([]);
});

test("describes itself in a template string", async () => {
  expect(`${await scan({})}`).toBe("0 files");
  expect(`${await scan({ "a.log": "", "b.log": "" })}`).toBe("2 files");
  expect(`${await scan({ "a.log": "", "b.bad": "" })}`).toBe(
    "1 file, 1 unreadable",
  );
});

test("cannot be changed through what it hands out", async () => {
  const catalogue = await scan({ "a.log": "ok" });
  expect(
    ["set", "delete", "clear"].filter((name) => name in catalogue),
  ).toEqual([]);
  Reflect.set(catalogue.get("a.log") ?? {}, "end", "through get");
  for (const [, fields] of catalogue)
    Reflect.set(fields, "end", "through iteration");
  expect(catalogue.get("a.log")).toEqual({ end: "ok" });
});

test("leaves the defaults and the listing unchanged", async () => {
  const folder = pretendFolder({ "b.snd": ending("Rain"), "a.log": "ok" });
  const input = { names: ["b.snd", "a.log"], defaults: { album: "None" } };
  await expectUnchanged(input, ({ names, defaults }) =>
    scanFolder({ ...folder, list: async () => names }, readers, defaults),
  );
});

test("gives back the fields that were written into the files", async () => {
  const fields = fc.record({
    album: fc.constantFrom("Rain", "Fog"),
    genre: fc.nat(9),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(fields, { maxLength: 3 }), async (tags) => {
      const files = tags.map(({ album, genre }, n) => [
        `${n}.snd`,
        "~".repeat(n) + ending(album, genre),
      ]);
      const catalogue = await scan(Object.fromEntries(files));
      expect([...catalogue]).toEqual(tags.map((tag, n) => [`${n}.snd`, tag]));
    }),
  );
});
