import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { pickByExtension } from "./exercise.ts";

test("keeps the names with a listed extension, in their order", () => {
  const names = ["rain.wav", "notes.txt", "cafe.mp3"];
  expect(pickByExtension(names, [".mp3", ".wav"])).toEqual([
    "rain.wav",
    "cafe.mp3",
  ]);
});

test("ignores the case of a name, and leaves its spelling alone", () => {
  expect(pickByExtension(["KETTLE.MP3"], [".mp3"])).toEqual(["KETTLE.MP3"]);
});

test("ignores the case of the extensions too", () => {
  expect(pickByExtension(["cafe.mp3"], [".MP3"])).toEqual(["cafe.mp3"]);
});

test("looks only at the last extension, which a hidden file lacks", () => {
  const names = ["a.mp3.part", "about-mp3", ".mp3", "a.b.mp3"];
  expect(pickByExtension(names, [".mp3"])).toEqual(["a.b.mp3"]);
});

test("keeps a hidden file that has an extension as well", () => {
  const names = [".draft.mp3", ".mp3.mp3", ".MP3", "mp3"];
  expect(pickByExtension(names, [".mp3"])).toEqual([".draft.mp3", ".mp3.mp3"]);
});

test("matches the whole of the last extension, and no more", () => {
  const names = ["a.mp", "a.mp34", "a.xmp3", "a.mp3 ", "a.tar.gz", "notes"];
  expect(pickByExtension(names, [".mp3", ".tar.gz"])).toEqual([]);
  expect(pickByExtension(["a.c", "a.c++"], [".c++"])).toEqual(["a.c++"]);
});

test("keeps nothing when no extension is listed", () => {
  expect(pickByExtension(["a.mp3", "notes", "a."], [])).toEqual([]);
});

test("leaves both arrays unchanged", () => {
  const input = { names: ["B.MP3", "a.wav"], extensions: [".WAV", ".MP3"] };
  expectUnchanged(input, ({ names, extensions }) =>
    pickByExtension(names, extensions),
  );
});

test("keeps every name with a listed extension once, and nothing else", () => {
  const kinds = [".mp3", ".mp", ".c++", ".é", ".7"];
  const kind = fc.constantFrom(...kinds, ...kinds.map((k) => k.toUpperCase()));
  const stem = fc.constantFrom("a", "A", " a b", "é", ".a", "a.mp3", "a.");
  fc.assert(
    fc.property(
      fc.array(fc.tuple(stem, kind), { maxLength: 6 }),
      fc.array(kind, { maxLength: 4 }),
      (files, extensions) => {
        const listed = extensions.map((each) => each.toUpperCase());
        const kept = files.filter(([, end]) =>
          listed.includes(end.toUpperCase()),
        );
        const names = files.map((parts) => parts.join(""));
        expect(pickByExtension(names, extensions)).toEqual(
          kept.map((parts) => parts.join("")),
        );
      },
    ),
  );
});
