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

/** Each character stands for one byte. */
function bytes(text: string) {
  const array = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) array[at] = text.charCodeAt(at);
  return array;
}
const letters = (file: Uint8Array): string =>
  Reflect.apply(String.fromCharCode, undefined, file);

/** A bare tag as a string, with one character for each byte. */
const written = (fields: Partial<Id3v1>) =>
  letters(withTag(new Uint8Array(), { ...blank, ...fields }));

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
  expect(written({ comment, track: undefined }).slice(123)).toBe("cccc\0");
});

test("writes one byte for each character, with ? beyond Latin-1", () => {
  expect(written({ title: "éÿ\u0100\u{1F3B5}x" }).slice(3, 9)).toBe("éÿ??x\0");
});

test("counts an emoji as one byte when it cuts and pads", () => {
  expect(written({ year: "🎵🎵🎵ab" }).slice(93, 98)).toBe("???a\0");
  expect(written({ year: "🎵", comment: "c" }).slice(93, 98)).toBe("?\0\0\0c");
});

test("takes each character as it comes, and tidies nothing", () => {
  const title = " a\n\0\x7f\x80\x9f\xa0 ";
  expect(written({ title }).slice(3, 13)).toBe(`${title}\0`);
  expect(written({ title: "e\u0301€’" }).slice(3, 8)).toBe("e???\0");
});

test("writes the genre and the track as bytes, up to 255", () => {
  expect(written({ track: 255, genre: 255 }).slice(125)).toBe("\0\xff\xff");
  expect(written({ track: 1, genre: 0 }).slice(125)).toBe("\0\x01\0");
});

test("replaces an old tag, leaving nothing of it", () => {
  const old = "TAG".padEnd(128, "x");
  const file = withTag(bytes(`abc${old}`), blank);
  expect(file.length, "The file was 3 bytes of sound and an old tag.").toBe(
    131,
  );
  expect(letters(file)).toBe("abcTAG".padEnd(131, "\0"));
  expect(withTag(bytes(old), blank).length).toBe(128);
});

test("replaces only the last 128 bytes, whatever else says TAG", () => {
  const old = "TAGTAG".padEnd(128, "x");
  expect(letters(withTag(bytes(old + old), blank))).toBe(old + written({}));
});

test("takes a subarray, which starts part of the way into its buffer", () => {
  const all = bytes(`<<sound${"TAG".padEnd(128)}>>`);
  const expected = `sound${written({})}`;
  expect(letters(withTag(all.subarray(2, -2), blank))).toBe(expected);
  expect(letters(withTag(all.subarray(2, 7), blank))).toBe(expected);
});

test("takes a file as long as a real recording", () => {
  const file = withTag(new Uint8Array(300_000).fill(1), blank);
  expect(letters(file.subarray(299_999))).toBe(`\x01${written({})}`);
});

test("does not mistake the end of the sound for a tag", () => {
  expect(withTag(new Uint8Array(200), blank).length).toBe(328);
  const sounds = [
    ...[127, 129, 64, 3].map((length) => "TAG".padEnd(length)),
    ...["TAg", "TaG", "tAG", "\xd4AG", " TAG"].map((start) =>
      start.padEnd(128),
    ),
  ];
  const tag = written({});
  for (const sound of sounds) {
    expect(letters(withTag(bytes(sound), blank))).toBe(sound + tag);
  }
});

test("leaves the file and the tag unchanged", () => {
  const input = {
    file: withTag(sound(), blank),
    tag: {
      ...blank,
      title: "t".repeat(40),
      comment: "🎵".repeat(40),
      track: 7,
    },
  };
  expectUnchanged(input, ({ file, tag }) => withTag(file, tag));
});

test("leaves a Node buffer unchanged too, though its slice is no copy", () => {
  class LikeABuffer extends Uint8Array {
    override slice(start?: number, end?: number) {
      return this.subarray(start, end);
    }
  }
  const file = new LikeABuffer(bytes("TAGOld".padEnd(128)));
  withTag(file, blank);
  expect(letters(file).trimEnd(), "The caller's file changed.").toBe("TAGOld");
});

test("gives each call bytes of its own", () => {
  const first = withTag(new Uint8Array(), { ...blank, title: "Rain" });
  withTag(new Uint8Array(), { ...blank, title: "Snow" });
  expect(letters(first).slice(0, 7)).toBe("TAGRain");
  const second = withTag(first, { ...blank, title: "Rain" });
  first.fill(0);
  expect(letters(second).slice(0, 7)).toBe("TAGRain");
});

const text = fc.constantFrom(
  ...["", "a", " é ", "🎵Ā", "TAG", "a\0b"],
  ...[28, 29, 30, 31].map((length) => "Rain".padEnd(length, "xyz")),
  "ÿ🎵".repeat(16),
);
const anyTag = fc.record(
  {
    genre: fc.nat(255),
    track: fc.integer({ min: 1, max: 255 }),
    comment: text,
    year: text,
    album: text,
    artist: text,
    title: text,
  },
  { requiredKeys: ["title", "artist", "album", "year", "comment", "genre"] },
);

test("lays out any tag as the table says, after any sound", () => {
  const field = (text: string, width: number) =>
    text
      .replace(/[\u0100-\u{10ffff}]/gu, "?")
      .padEnd(width, "\0")
      .slice(0, width);
  const anySound = fc.constantFrom("", "sound", "\0\xff\0");
  const anyOldTag = fc.constantFrom("", "TAG".padEnd(128, "x"));
  fc.assert(
    fc.property(anySound, anyOldTag, anyTag, (sound, oldTag, tag) => {
      const expected = [
        `${sound}TAG`,
        ...[tag.title, tag.artist, tag.album].map((name) => field(name, 30)),
        field(tag.year, 4),
        tag.track
          ? field(tag.comment, 28) + String.fromCharCode(0, tag.track)
          : field(tag.comment, 30),
        String.fromCharCode(tag.genre),
      ];
      expect(letters(withTag(bytes(sound + oldTag), tag))).toBe(
        expected.join(""),
      );
    }),
  );
});
