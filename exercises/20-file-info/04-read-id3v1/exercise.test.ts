import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { readId3v1 } from "./exercise.ts";

/** Each character stands for one byte. */
function bytes(text: string) {
  const array = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) array[at] = text.charCodeAt(at);
  return array;
}

/** A bare tag of zeros, with some text written at each of the given offsets. */
function tagWith(parts: Record<number, string>): Uint8Array {
  const tag = bytes("TAG".padEnd(128, "\0"));
  for (const [at, text] of Object.entries(parts))
    tag.set(bytes(text), Number(at));
  return tag;
}

test("reads each field from its place", () => {
  const tag = tagWith({
    3: "Rain",
    33: "Roof",
    63: "Weather",
    93: "2003",
    97: "Mono",
    127: "\x1a",
  });
  expect(readId3v1(tag)).toEqual({
    title: "Rain",
    artist: "Roof",
    album: "Weather",
    year: "2003",
    comment: "Mono",
    genre: 26,
  });
});

test("looks at the end of the file, not at the first TAG in it", () => {
  const file = Uint8Array.of(
    ...tagWith({ 3: "Old" }),
    ...tagWith({ 3: "New" }),
  );
  expect(readId3v1(file)?.title).toBe("New");
  expect(readId3v1(file.subarray(0, 128))?.title).toBe("Old");
});

test("reads a subarray, which starts part of the way into its buffer", () => {
  const all = Uint8Array.of(
    1,
    2,
    ...tagWith({ 3: "Rain", 126: "\x07\x1a" }),
    3,
  );
  const { title, track, genre } = readId3v1(all.subarray(2, -1)) ?? {};
  expect(
    [title, track, genre],
    "This file starts at byte 2 of its buffer.",
  ).toEqual(["Rain", 7, 26]);
});

test("reads a file as long as a real recording", () => {
  const file = new Uint8Array(300_000);
  file.set(tagWith({ 3: "TAG" }), file.length - 128);
  expect(readId3v1(file)?.title).toBe("TAG");
});

test("finds no tag without the letters TAG", () => {
  expect(readId3v1(new Uint8Array(200))).toBeUndefined();
  for (const start of ["TAg", "TaG", "tAG", "\xd4AG", " TAG"]) {
    expect(readId3v1(tagWith({ 0: start }))).toBeUndefined();
  }
  expect(readId3v1(Uint8Array.of(...tagWith({}), 0))).toBeUndefined();
});

test("finds no tag in a short file, even one that starts with TAG", () => {
  for (const length of [127, 64, 3, 0]) {
    expect(
      readId3v1(tagWith({}).subarray(0, length)),
      `This file has ${length} bytes.`,
    ).toBeUndefined();
  }
});

test("ends text at the first zero, whatever follows it", () => {
  expect(readId3v1(tagWith({ 3: "Rain\0er" }))?.title).toBe("Rain");
  expect(readId3v1(tagWith({ 3: "\0Old" }))?.title).toBe("");
  expect(readId3v1(tagWith({ 3: "Rain \0a\nb" }))?.title).toBe("Rain");
});

test("reads Latin-1 by default (which is not TextDecoder's default)", () => {
  expect(readId3v1(tagWith({ 3: "Caf\xe9" }))?.title).toBe("Café");
  expect(readId3v1(tagWith({ 3: "\xc3\xa9" }))?.title).toBe("Ã©");
});

test("drops trailing spaces, and no other white space", () => {
  expect(readId3v1(tagWith({ 3: " Rain  " }))?.title).toBe(" Rain");
  expect(readId3v1(tagWith({ 3: "Rain\t " }))?.title).toBe("Rain\t");
  expect(readId3v1(tagWith({ 3: "a  \nb\xa0" }))?.title).toBe("a  \nb\xa0");
  expect(readId3v1(tagWith({ 3: "   " }))?.title).toBe("");
});

test("reads a track that follows a zero", () => {
  expect(readId3v1(tagWith({ 97: "Mono", 126: "\x07" }))).toMatchObject({
    comment: "Mono",
    track: 7,
  });
});

test("does not take the end of a long comment for a track", () => {
  const tag = readId3v1(tagWith({ 97: "c".repeat(30), 127: "A" }));
  expect(tag?.comment).toBe("c".repeat(30));
  expect(
    tag?.track,
    'Bytes 97 to 127 all hold "c", which is 99.',
  ).toBeUndefined();
});

test("reads all of a comment that ends one byte short of its field", () => {
  const comment = "c".repeat(29);
  expect(readId3v1(tagWith({ 97: comment }))?.comment).toBe(comment);
});

test("finds a track only when byte 125 is zero and byte 126 is not", () => {
  const track = (end: string) =>
    readId3v1(tagWith({ 97: "Mono", 125: end }))?.track;
  expect(["\0\0", "a\0", "ab", " b"].map(track)).toEqual(
    Array(4).fill(undefined),
  );
  expect(["\0\x01", "\0 ", "\0\xff"].map(track)).toEqual([1, 32, 255]);
});

test("reads the genre as a number from 0 to 255", () => {
  const genre = (byte: string) => readId3v1(tagWith({ 127: byte }))?.genre;
  expect(["\0", "\x80", "\xff"].map(genre)).toEqual([0, 128, 255]);
});

test("gives each call a record of its own", () => {
  const first = readId3v1(tagWith({ 3: "Rain", 126: "\x07" }));
  expect(readId3v1(tagWith({ 3: "Fog" }))?.track).toBeUndefined();
  expect(first?.title).toBe("Rain");
});

test("reads another encoding, where a letter may take two bytes", () => {
  const russian = tagWith({ 3: "\xcf\xf0\xe8\xe2\xe5\xf2" });
  expect(readId3v1(russian, "windows-1251")?.title).toBe("Привет");
  const chinese = tagWith({ 3: "\xc4\xe3\xba\xc3", 33: "Roof" });
  expect(readId3v1(chinese, "gbk")).toMatchObject({
    title: "你好",
    artist: "Roof",
  });
});

test("uses the encoding for every field, and only for that call", () => {
  const tag = tagWith({
    3: "\xff",
    33: "\xff",
    63: "\xff",
    93: "\xff",
    97: "\xff",
  });
  const all = (text: string) => ({
    title: text,
    artist: text,
    album: text,
    year: text,
    comment: text,
  });
  expect(readId3v1(tag, "windows-1251")).toMatchObject(all("я"));
  expect(readId3v1(tag)).toMatchObject(all("ÿ"));
});

test("decodes each field by itself, and the letters TAG not at all", () => {
  const cut = tagWith({ 3: `${"a".repeat(29)}\xc3`, 33: "\xc3\xa9" });
  expect(readId3v1(cut, "utf-8")?.artist).toBe("é");
  expect(readId3v1(tagWith({ 3: "\x4f\x04" }), "utf-16le")?.title).toBe("я");
});

test("leaves the bytes unchanged", () => {
  expectUnchanged(tagWith({ 3: "Rain  ", 33: "a\0b", 126: "\x07" }), (file) =>
    readId3v1(file),
  );
});

/** Text that is short, one short of its field, or as long as its field. */
const text = (width: number) =>
  fc.constantFrom(
    ...["", "a", " é", "a\n", "TAG", "0", "a b", "ÿ\xa0"],
    "x".repeat(width - 1),
    "Rain".padEnd(width, "xyz"),
  );
const anyTag = fc.record(
  {
    title: text(30),
    artist: text(30),
    album: text(30),
    year: text(4),
    comment: text(30),
    genre: fc.nat(255),
    track: fc.integer({ min: 1, max: 255 }),
  },
  { requiredKeys: ["title", "artist", "album", "year", "comment", "genre"] },
);

test("reads back any tag that was written, with any padding", () => {
  const anyPadding = fc.constantFrom("\0", " ", " \0old\n");
  fc.assert(
    fc.property(anyTag, anyPadding, (tag, padding) => {
      const { title, artist, album, year, track, genre } = tag;
      const comment = tag.comment.slice(0, track ? 28 : 30);
      const fields = [
        ...[title, artist, album].map((name) => name.padEnd(30, padding)),
        year.padEnd(4, padding),
        comment.padEnd(28, padding),
      ].join("");
      const end = track
        ? fields + String.fromCharCode(0, track)
        : fields.padEnd(124, "\0");
      const file = bytes(`soundTAG${end}${String.fromCharCode(genre)}`);
      expect(readId3v1(file)).toEqual({ ...tag, comment });
    }),
  );
});
