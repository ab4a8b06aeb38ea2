import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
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
  const module = {
    Reader: reader(),
    MP3ReaderOld: reader(),
    mp3reader: reader(),
  };
  expect(extensions(module)).toEqual([]);
});

test("does not trust the name alone", () => {
  expect(
    extensions({
      makeReader: reader,
      WAVReader: { tailSize: 4 },
      OGGReader: { tailSize: "4", parse: () => undefined },
      AACReader: { tailSize: 4, parse: "soon" },
      defaultReader: "mp3",
    }),
  ).toEqual([]);
});

test("survives null (what is typeof null?)", () => {
  expect(extensions({ lastReader: null, nextReader: undefined })).toEqual([]);
});

test("accepts inherited members, and a tailSize of 0", () => {
  class NameOnly {
    get tailSize() {
      return 0;
    }
    parse() {
      throw new Error("parse should not be called");
    }
  }
  expect(extensions({ TXTReader: new NameOnly() })).toEqual([".txt"]);
});

test("leaves the module unchanged", () => {
  expectUnchanged({ MP3Reader: reader(), version: 2 }, findReaders);
});

test("gives back the extensions that the names were made from", () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(["mp3", "log", "gz", "z"]), (formats) => {
      const entries = formats.map((format) => [
        `${format.toUpperCase()}Reader`,
        reader(),
      ]);
      expect(extensions(Object.fromEntries(entries))).toEqual(
        formats.map((format) => `.${format}`),
      );
    }),
  );
});
