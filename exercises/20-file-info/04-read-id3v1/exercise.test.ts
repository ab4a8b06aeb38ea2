import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { readId3v1 } from "./exercise.ts";

/** Each character stands for one byte. */
const bytes = (text: string) =>
  Uint8Array.from(text, (character) => character.charCodeAt(0));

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

test("finds no tag without the letters TAG", () => {
  expect(readId3v1(new Uint8Array(200))).toBeUndefined();
  expect(readId3v1(tagWith({ 2: "g" }))).toBeUndefined();
});

test("finds no tag in a short file, even one that starts with TAG", () => {
  expect(readId3v1(tagWith({}).subarray(0, 127))).toBeUndefined();
  expect(readId3v1(new Uint8Array())).toBeUndefined();
});

test("ends text at the first zero, whatever follows it", () => {
  expect(readId3v1(tagWith({ 3: "Rain\0er" }))?.title).toBe("Rain");
});

test("drops trailing spaces, and no other white space", () => {
  expect(readId3v1(tagWith({ 3: " Rain  " }))?.title).toBe(" Rain");
  expect(readId3v1(tagWith({ 3: "Rain\t " }))?.title).toBe("Rain\t");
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
  expect(tag?.track).toBeUndefined();
});

test("reads Latin-1 by default (which is not TextDecoder's default)", () => {
  expect(readId3v1(tagWith({ 3: "Caf\xe9" }))?.title).toBe("Café");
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

test("leaves the bytes unchanged", () => {
  expectUnchanged(tagWith({ 3: "Rain  " }), (file) => readId3v1(file));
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

test("reads back any tag that was written, with either padding", () => {
  fc.assert(
    fc.property(anyTag, fc.constantFrom("\0", " "), (tag, padding) => {
      const names = [tag.title, tag.artist, tag.album].map((name) =>
        name.padEnd(30, padding),
      );
      const rest =
        tag.year.padEnd(4, padding) + tag.comment.padEnd(28, padding);
      const numbers = String.fromCharCode(0, tag.track ?? 0, tag.genre);
      expect(
        readId3v1(bytes(`soundTAG${names.join("")}${rest}${numbers}`)),
      ).toEqual(tag);
    }),
  );
});
