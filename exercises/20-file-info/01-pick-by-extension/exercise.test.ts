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

test("leaves both arrays unchanged", () => {
  const input = { names: ["B.MP3", "a.wav"], extensions: [".WAV", ".MP3"] };
  expectUnchanged(input, ({ names, extensions }) =>
    pickByExtension(names, extensions),
  );
});

test("keeps every recording once, and nothing else", () => {
  const recordings = fc.array(fc.constantFrom("a.mp3", "B.MP3", "c.Wav"));
  fc.assert(
    fc.property(recordings, (names) => {
      const mixed = names.flatMap((name) => [name, `${name}.bak`]);
      expect(pickByExtension(mixed, [".mp3", ".wav", ".Mp3"])).toEqual(names);
    }),
  );
});
