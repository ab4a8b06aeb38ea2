import fc from "fast-check";
import { expect, test } from "vitest";
import { createIndex } from "./exercise.ts";

test("gives each word its own pages (how many sets are there?)", () => {
  const index = createIndex();
  index.add("map", "/arrays");
  index.add("await", "/promises");
  expect(index.pagesWith("map")).toEqual(["/arrays"]);
});

test("does not learn a word by being asked about it", () => {
  const index = createIndex();
  expect(index.pagesWith("fitler")).toEqual([]);
  expect(index.words()).toEqual([]);
});

test("orders words by when they were added, not searched for", () => {
  const index = createIndex();
  index.pagesWith("await");
  index.add("map", "/arrays");
  index.add("await", "/promises");
  expect(index.words()).toEqual(["map", "await"]);
});

test("lists a page once, in an array that is the caller's own", () => {
  const index = createIndex();
  for (const page of ["/sets", "/arrays", "/sets"]) index.add("map", page);
  index.pagesWith("map").pop();
  expect(index.pagesWith("map")).toEqual(["/sets", "/arrays"]);
});

test("agrees with a plain list of everything added", () => {
  const word = fc.constantFrom("map", "await", "constructor");
  const operation = fc.oneof(
    fc.tuple(fc.constant("add"), word, fc.constantFrom("/a", "/b")),
    fc.tuple(fc.constant("pagesWith"), word),
  );
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 8 }), (operations) => {
      const index = createIndex();
      const added: { word: string; page: string }[] = [];
      for (const [, word, page] of operations) {
        if (page === undefined) {
          const pages = added.filter((x) => x.word === word).map((x) => x.page);
          expect(index.pagesWith(word)).toEqual([...new Set(pages)]);
        } else {
          index.add(word, page);
          added.push({ word, page });
        }
      }
      expect(index.words()).toEqual([...new Set(added.map((x) => x.word))]);
    }),
  );
});
