import fc from "fast-check";
import { awkward } from "foldlings/kit";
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

test("hands out a new array each time, even an empty one", () => {
  const index = createIndex();
  index.add("map", "/arrays");
  index.pagesWith("fitler").push("/stray");
  index.words().push("stray");
  expect(index.pagesWith("fitler")).toEqual([]);
  expect(index.words()).toEqual(["map"]);
});

test("gives up-to-date answers after each add", () => {
  const index = createIndex();
  const ask = () => [index.words(), index.pagesWith("map")];
  expect(ask()).toEqual([[], []]);
  index.add("map", "/arrays");
  expect(ask()).toEqual([["map"], ["/arrays"]]);
  index.add("await", "/promises");
  index.add("map", "/sets");
  expect(ask()).toEqual([
    ["map", "await"],
    ["/arrays", "/sets"],
  ]);
});

test("keeps each index apart from any other", () => {
  const first = createIndex();
  first.add("map", "/arrays");
  const second = createIndex();
  second.add("map", "/sets");
  second.add("await", "/promises");
  expect(first.pagesWith("map")).toEqual(["/arrays"]);
  expect(first.words()).toEqual(["map"]);
  expect(second.pagesWith("map")).toEqual(["/sets"]);
});

test("takes any string as a word or a page, exactly as it is", () => {
  const names = [...awkward.names(), " a", "a,b"];
  const index = createIndex();
  for (const name of names) index.add(name, name);
  expect(index.words()).toEqual(names);
  expect(names.map((name) => index.pagesWith(name))).toEqual(
    names.map((name) => [name]),
  );
  for (const name of names) index.add("map", name);
  expect(index.pagesWith("map")).toEqual(names);
});

test("never confuses one word and page with another pair", () => {
  const index = createIndex();
  for (const sign of ["", " ", ":", "|", "/", ","]) {
    index.add("a", `b${sign}c`);
    index.add(`a${sign}b`, "c");
    expect(index.pagesWith(`a${sign}b`)).toEqual(["c"]);
  }
});

test("orders each word's pages by when they were added to that word", () => {
  const index = createIndex();
  index.add("map", "/arrays");
  index.add("size", "/sets");
  index.add("size", "/arrays");
  expect(index.pagesWith("size")).toEqual(["/sets", "/arrays"]);
});

test("agrees with a plain list of everything added", () => {
  const once = (items: string[]) => [...new Set(items)];
  const word = fc.constantFrom("map", "Map", "7", "constructor");
  const operation = fc.oneof(
    fc.tuple(fc.constant("add"), word, fc.constantFrom("/a", "/ab", "2")),
    fc.tuple(fc.constant("pagesWith"), word),
  );
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 10 }), (operations) => {
      const index = createIndex();
      const added: { word: string; page: string }[] = [];
      const received: string[][] = [];
      const expected: string[][] = [];
      for (const [, word, page] of operations) {
        if (page === undefined) {
          const pages = added.filter((x) => x.word === word).map((x) => x.page);
          received.push(index.pagesWith(word), index.words());
          expected.push(once(pages), once(added.map((x) => x.word)));
        } else {
          index.add(word, page);
          added.push({ word, page });
        }
      }
      received.push(index.words());
      expected.push(once(added.map((x) => x.word)));
      expect(received).toEqual(expected);
    }),
  );
});
