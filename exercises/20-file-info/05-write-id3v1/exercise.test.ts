import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Id3v1, withTag } from "./exercise.ts";

const blank = {
  title: "",
  artist: "",
  album: "",
  year: "",
  comment: "",
  genre: 0,
};
const sound = () => Uint8Array.of(1, 2, 3);

/** A bare tag as a string, with one character for each byte. */
const written = (fields: Partial<Id3v1>) =>
  String.fromCharCode(...withTag(new Uint8Array(), { ...blank, ...fields }));

test("adds 128 bytes after the sound", () => {
  const file = withTag(sound(), blank);
  expect([...file.subarray(0, 6)]).toEqual([1, 2, 3, 84, 65, 71]);
  expect(file.length).toBe(131);
});

test("puts each field in its place, padded with zeros", () => {
  const tag = written({
    title: "t",
    artist: "r",
    album: "b",
    year: "y",
    comment: "c",
    genre: 65,
  });
  expect([3, 33, 63, 93, 97, 127].map((at) => tag[at]).join("")).toBe("trbycA");
  expect(tag.replaceAll("\0", "")).toBe("TAGtrbycA");
});

test("cuts long text before it reaches the next field", () => {
  expect(written({ title: "t".repeat(40) }).slice(31, 35)).toBe("tt\0\0");
  expect(written({ year: "2003-05" }).slice(93, 98)).toBe("2003\0");
});

test("gives a comment 30 bytes, or 28 beside a track", () => {
  const comment = "c".repeat(40);
  expect(written({ comment }).slice(123)).toBe("cccc\0");
  expect(written({ comment, track: 65 }).slice(123)).toBe("cc\0A\0");
});

test("writes one byte for each character, with ? beyond Latin-1", () => {
  expect(written({ title: "éÿ\u0100\u{1F3B5}x" }).slice(3, 9)).toBe("éÿ??x\0");
});

test("replaces an old tag, leaving nothing of it", () => {
  const old = withTag(sound(), { ...blank, title: "Thunder", track: 7 });
  expect(withTag(old, blank)).toEqual(withTag(sound(), blank));
  expect(withTag(old.subarray(3), blank).length).toBe(128);
});

test("does not mistake the end of the sound for a tag", () => {
  expect(withTag(new Uint8Array(200), blank).length).toBe(328);
  const short = Uint8Array.from("TAG".padEnd(127), (c) => c.charCodeAt(0));
  expect(withTag(short, blank).length).toBe(255);
});

test("leaves the file and the tag unchanged", () => {
  const input = {
    file: withTag(sound(), blank),
    tag: { ...blank, title: "t".repeat(40) },
  };
  expectUnchanged(input, ({ file, tag }) => withTag(file, tag));
});

const text = (maxLength: number) =>
  fc
    .tuple(fc.constantFrom("", "a", " é", "Rain"), fc.boolean())
    .map(([start, full]) => (full ? start.padEnd(maxLength, "xyz") : start));
const anyTag = fc.record(
  {
    title: text(30),
    artist: text(30),
    album: text(30),
    year: text(4),
    comment: text(28),
    genre: fc.nat(255),
    track: fc.integer({ min: 1, max: 255 }),
  },
  { requiredKeys: ["title", "artist", "album", "year", "comment", "genre"] },
);

test("writes any tag so that it can be read back", () => {
  fc.assert(
    fc.property(anyTag, (tag) => {
      const bytes = written(tag);
      const read = (start: number, end: number) =>
        bytes.slice(start, end).split("\0")[0];
      expect({
        title: read(3, 33),
        artist: read(33, 63),
        album: read(63, 93),
        year: read(93, 97),
        comment: read(97, 127),
        track: bytes.charCodeAt(126) || undefined,
        genre: bytes.charCodeAt(127),
      }).toEqual(tag);
    }),
  );
});
