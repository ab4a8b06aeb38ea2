import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { tagColumns } from "./exercise.ts";

test("lines up the values", () => {
  expect(tagColumns({ year: "2003", title: "Rain" })).toEqual([
    "year   2003",
    "title  Rain",
  ]);
});

test("leaves out fields with no value", () => {
  expect(tagColumns({ album: "", track: undefined })).toEqual([]);
});

test("keeps genre 0, which is falsy and is the blues", () => {
  expect(tagColumns({ genre: 0 })).toEqual(["genre  0"]);
});

test("measures only the names that are shown", () => {
  expect(tagColumns({ comment: "", year: "2003" })).toEqual(["year  2003"]);
});

test("shows every other value just as it is, even a blank one", () => {
  expect(tagColumns({ a: " ", b: " $& ", c: "undefined", d: NaN })).toEqual([
    "a   ",
    "b   $& ",
    "c  undefined",
    "d  NaN",
  ]);
  expect(tagColumns({ a: "one\ntwo" })).toEqual(["a  one\ntwo"]);
});

test("pads to the longest name, wherever it is and however long", () => {
  const long = "name of the original performer";
  expect(tagColumns({ year: 2003, [long]: "Roof", z: -1.5 })).toEqual([
    "year                            2003",
    "name of the original performer  Roof",
    "z                               -1.5",
  ]);
});

test("gives no lines for no fields", () => {
  expect(tagColumns({})).toEqual([]);
});

test("takes any string as a name, even one that objects inherit", () => {
  for (const name of awkward.names()) {
    expect(tagColumns({ [name]: 1 })).toEqual([`${name}  1`]);
  }
});

test("leaves its input unchanged", () => {
  expectUnchanged({ title: "Rain", comment: "" }, tagColumns);
});

test("gives the same lines as the two loops did", () => {
  const value = fc.oneof(
    awkward.text(),
    awkward.number(),
    fc.constantFrom("", undefined),
  );
  fc.assert(
    fc.property(awkward.record(value), (fields) => {
      let width = 0;
      const shown: string[] = [];
      for (const name of Object.keys(fields)) {
        if (fields[name] === "" || fields[name] === undefined) continue;
        width = Math.max(width, name.length);
        shown.push(name);
      }
      expect(tagColumns(fields)).toEqual(
        shown.map((name) => name.padEnd(width + 2) + fields[name]),
      );
    }),
  );
});
