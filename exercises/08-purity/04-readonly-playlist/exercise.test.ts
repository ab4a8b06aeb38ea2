import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { type Playlist, playNext, type Track } from "./exercise.ts";

const mix = (titles: string) => ({
  name: "mix",
  tracks: [...titles].map((title) => ({ title, seconds: 60 })),
});

test("moves the chosen track to the front", () => {
  expect(playNext(mix("abcd"), 2)).toEqual(mix("cabd"));
});

test("moves nothing when there is no track at the index", () => {
  expect(playNext(mix("abc"), 3)).toEqual(mix("abc"));
  expect(playNext(mix("abc"), -1)).toEqual(mix("abc"));
  expect(playNext(mix(""), 0)).toEqual(mix(""));
});

test("moves one copy of a track that is listed twice", () => {
  const [a, b] = mix("ab").tracks;
  expect(playNext({ name: "mix", tracks: [a, b, a] }, 2)).toEqual(mix("aab"));
});

test("leaves the playlist unchanged (a spread copies one level)", () => {
  expectUnchanged(mix("abc"), (playlist) => playNext(playlist, 1));
});

test("both properties of a track are read-only", () => {
  expectTypeOf<Track>().toEqualTypeOf<{
    readonly title: string;
    readonly seconds: number;
  }>();
});

test("a playlist's properties are read-only, and so is its array", () => {
  expectTypeOf<Playlist>().toEqualTypeOf<{
    readonly name: string;
    readonly tracks: readonly Track[];
  }>();
  expectTypeOf(playNext).returns.toEqualTypeOf<Playlist>();
  expectTypeOf(playNext).returns.not.toBeAny();
});

test("keeps the other tracks in order, whichever one moves", () => {
  fc.assert(
    fc.property(fc.nat(5), (index) => {
      const title = "abcdef"[index];
      const expected = mix(title + "abcdef".replace(title, ""));
      expect(playNext(mix("abcdef"), index)).toEqual(expected);
    }),
  );
});
