import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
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

test("leaves its input unchanged", () => {
  expectUnchanged({ title: "Rain", comment: "" }, tagColumns);
});

test("gives lines from which the fields can be read back", () => {
  const text = fc.constantFrom("Rain", "Kettle at Dawn", "0");
  const some = fc.record(
    { year: text, title: text, comment: text },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(some, (fields) => {
      const column = Math.max(...Object.keys(fields).map((k) => k.length)) + 2;
      const read = tagColumns(fields).map((line) => [
        line.slice(0, column).trimEnd(),
        line.slice(column),
      ]);
      expect(read).toEqual(Object.entries(fields));
    }),
  );
});
