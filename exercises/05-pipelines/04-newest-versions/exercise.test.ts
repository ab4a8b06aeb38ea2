import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { newestFirst } from "./exercise.ts";

test("puts the newest version first", () => {
  expect(newestFirst(["2.0.0", "1.0.0", "3.0.0"])).toEqual([
    "3.0.0",
    "2.0.0",
    "1.0.0",
  ]);
});

test("compares each part as a number (as text, 10 comes before 9)", () => {
  expect(newestFirst(["1.9.0", "1.10.0"])).toEqual(["1.10.0", "1.9.0"]);
  expect(newestFirst(["9.0.0", "10.0.0"])).toEqual(["10.0.0", "9.0.0"]);
});

test("uses the third part when the first two tie", () => {
  expect(newestFirst(["1.2.9", "1.2.10"])).toEqual(["1.2.10", "1.2.9"]);
});

test("lets an earlier part decide, however large a later one is", () => {
  expect(newestFirst(["1.0.20240131", "1.1.0", "2.0.0"])).toEqual([
    "2.0.0",
    "1.1.0",
    "1.0.20240131",
  ]);
});

test("tells large parts apart, in any position", () => {
  const versions = [
    "2024.1.999999999999999",
    "2024.1.999999999999998",
    "2024.1.20240131235959",
    "2024.1.20240131235958",
    "2024.1.9999999999",
    "2024.0.20240201000000",
    "2.0.0",
    "1.20240131235959.0",
  ];
  expect(newestFirst(versions.toReversed())).toEqual(versions);
});

test("leaves out unfinished versions, and keeps repeats", () => {
  expect(newestFirst(["1.0.0", "2.0.0-beta.1", "1.0.0", "3.0.0-rc"])).toEqual([
    "1.0.0",
    "1.0.0",
  ]);
});

test("leaves out a version with a hyphen, whatever follows it", () => {
  expect(
    newestFirst(["1.0.0-1", "1.0.0-0.3", "1.0.0-nightly", "0.0.0"]),
  ).toEqual(["0.0.0"]);
});

test("leaves its input unchanged (sort works in place)", () => {
  expectUnchanged(["2.0.0", "1.0.0", "3.0.0"], newestFirst);
  expectUnchanged(["3.0.0-rc", "1.0.0", "1.0.0", "2.0.0"], newestFirst);
});

test("copes with a part of fifteen digits", () => {
  const [older, newer] = ["1.0.99999999999999", "1.0.100000000000000"];
  expect(newestFirst([older, newer])).toEqual([newer, older]);
});

test("puts any selection of releases back in order", () => {
  const parts = [20240131235959, 1000, 10, 9, 1, 0];
  const history = parts.flatMap((a) =>
    parts.flatMap((b) => parts.map((c) => `${a}.${b}.${c}`)),
  );
  const age = new Map(history.map((version, index) => [version, index]));
  const release = fc.constantFrom(...history.toReversed());
  fc.assert(
    fc.property(fc.array(release), (versions) => {
      const expected = versions.toSorted(
        (a, b) => Number(age.get(a)) - Number(age.get(b)),
      );
      expect(newestFirst(versions)).toEqual(expected);
    }),
  );
});
