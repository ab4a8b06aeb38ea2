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

test("leaves out unfinished versions, and keeps repeats", () => {
  expect(newestFirst(["1.0.0", "2.0.0-beta.1", "1.0.0", "3.0.0-rc"])).toEqual([
    "1.0.0",
    "1.0.0",
  ]);
});

test("leaves its input unchanged (sort works in place)", () => {
  expectUnchanged(["2.0.0", "1.0.0", "3.0.0"], newestFirst);
});

test("puts any selection of releases back in order", () => {
  const history = ["10.0.0", "2.10.1", "2.9.11", "2.9.2", "2.0.30", "0.11.0"];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...history)), (versions) => {
      const expected = history.flatMap((release) =>
        versions.filter((version) => version === release),
      );
      expect(newestFirst(versions)).toEqual(expected);
    }),
  );
});
