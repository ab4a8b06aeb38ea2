import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { findReaders } from "./exercise.ts";

const reader = () => ({ tailSize: 128, parse: () => undefined });
const extensions = (module: object) => [...findReaders(module).keys()];

test("files each reader under its extension, in lower case", () => {
  const module = { MP3Reader: reader(), logReader: reader() };
  expect(extensions(module)).toEqual([".mp3", ".log"]);
  expect(findReaders(module).get(".mp3")).toBe(module.MP3Reader);
});

test("wants a name that ends in Reader and has something before it", () => {
  for (const name of ["Reader", "MP3ReaderOld", "mp3reader"]) {
    expect(extensions({ [name]: reader() })).toEqual([]);
  }
});

test("takes all that comes before the last Reader, whatever it is", () => {
  for (const format of ["Reader", "ReaderX", "7z", "My_File", "C++", "É"]) {
    const module = { [`${format}Reader`]: reader() };
    expect(extensions(module)).toEqual([`.${format.toLowerCase()}`]);
  }
});

test("does not trust the name alone", () => {
  const impostors = [
    { tailSize: 4 },
    { tailSize: "4", parse: () => undefined },
    { tailSize: 4, parse: "soon" },
    { parse: () => undefined },
    { tailSize: null, parse: () => undefined },
    { tailSize: 4, parse: {} },
    "mp3",
    reader,
    Object.assign(() => undefined, reader()),
  ];
  for (const WAVReader of impostors) {
    expect(extensions({ WAVReader })).toEqual([]);
  }
});

test("survives null (what is typeof null?)", () => {
  expect(extensions({ lastReader: null, nextReader: undefined })).toEqual([]);
  expect(extensions({ lastReader: null, LOGReader: reader() })).toEqual([
    ".log",
  ]);
});

test("accepts inherited members, and a tailSize of 0", () => {
  class NameOnly {
    readonly #size = 0;
    get tailSize() {
      return this.#size;
    }
    parse() {
      throw new Error("parse should not be called");
    }
  }
  expect(extensions({ TXTReader: new NameOnly() })).toEqual([".txt"]);
});

test("accepts any number as a tailSize", () => {
  for (const tailSize of [Infinity, 0.5, -1]) {
    expect(extensions({ LOGReader: { ...reader(), tailSize } })).toEqual([
      ".log",
    ]);
  }
});

test("does not call parse, even to try it out", () => {
  const parse = countCalls(() => undefined);
  findReaders({ MP3Reader: { tailSize: 128, parse } });
  expect(parse.calls, "These are the calls to parse.").toEqual([]);
});

test("files one object under each of its names", () => {
  const shared = reader();
  const found = findReaders({ MP3Reader: shared, MP2Reader: shared });
  expect([...found.keys()]).toEqual([".mp3", ".mp2"]);
  expect(found.get(".mp2")).toBe(shared);
});

test("copes with a real module, which has getters and no prototype", () => {
  const bare = Object.assign(Object.create(null), reader());
  const module = Object.create(null, {
    MP3Reader: { get: () => bare, enumerable: true },
    [Symbol.toStringTag]: { value: "Module" },
  });
  expect(findReaders(module).get(".mp3")).toBe(bare);
});

test("looks only at the module's own keys, as they are at each call", () => {
  const module = Object.create({ OLDReader: reader() });
  module.default = { MP3Reader: reader() };
  const before = findReaders(module);
  module.LOGReader = reader();
  expect(extensions(module)).toEqual([".log"]);
  expect([...before.keys()]).toEqual([]);
});

test("leaves the module unchanged", () => {
  expectUnchanged(
    { MP3Reader: reader(), WAVReader: {}, version: 2 },
    findReaders,
  );
});

test("finds every reader among other exports, in order", () => {
  const format = fc.constantFrom("mp3", "z", "7", "a.b", "reader", "__proto__");
  const value = fc.oneof(fc.constant("a reader"), awkward.value());
  const some = fc.uniqueArray(fc.tuple(format, value), {
    selector: ([format]) => format,
    maxLength: 4,
  });
  fc.assert(
    fc.property(some, (exported) => {
      const entries = exported.map(([format, value]) => [
        `${format.toUpperCase()}Reader`,
        value === "a reader" ? reader() : value,
      ]);
      expect(extensions(Object.fromEntries(entries))).toEqual(
        exported
          .filter(([, value]) => value === "a reader")
          .map(([format]) => `.${format}`),
      );
    }),
  );
});
