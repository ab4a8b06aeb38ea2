import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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
  expect(playNext(mix("abc"), 9)).toEqual(mix("abc"));
  expect(playNext(mix("abc"), -2)).toEqual(mix("abc"));
});

test("moves one copy of a track that is listed twice", () => {
  const [a, b] = mix("ab").tracks;
  expect(playNext({ name: "mix", tracks: [a, b, a] }, 2)).toEqual(mix("aab"));
  expect(playNext({ name: "mix", tracks: [b, a, b, a] }, 1)).toEqual(
    mix("abba"),
  );
});

test("tells two tracks of the same title apart", () => {
  const long = { title: "Intro", seconds: 90 };
  const silent = { title: "Intro", seconds: 0 };
  expect(playNext({ name: "live", tracks: [long, silent] }, 1)).toEqual({
    name: "live",
    tracks: [silent, long],
  });
});

test("leaves the playlist unchanged (a spread copies one level)", () => {
  for (const titles of ["abc", "aba", "ab", "a", ""]) {
    for (const index of [1, 0, 2, 3, -1]) {
      expectUnchanged(mix(titles), (playlist) => playNext(playlist, index));
    }
  }
});

test("does not freeze what it is given (that is a change too)", () => {
  const playlist = mix("ab");
  playNext(playlist, 1);
  const parts = [playlist, playlist.tracks, ...playlist.tracks];
  expect(
    parts.filter(Object.isFrozen),
    "These belong to the caller, and have been frozen.",
  ).toEqual([]);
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

test("keeps the name, and the other tracks in order, whichever one moves", () => {
  const track = fc.record({
    title: fc.constantFrom("a", "b", ""),
    seconds: fc.nat(3),
  });
  const playlists = fc.record({
    name: awkward.name(),
    tracks: fc.array(track, { maxLength: 6 }),
  });
  fc.assert(
    fc.property(
      playlists,
      fc.integer({ min: -2, max: 6 }),
      (playlist: Playlist, index) => {
        const chosen = playlist.tracks.filter((_, i) => i === index);
        const others = playlist.tracks.filter((_, i) => i !== index);
        const expected = {
          name: playlist.name,
          tracks: [...chosen, ...others],
        };
        expect(playNext(playlist, index)).toEqual(expected);
      },
    ),
  );
});
