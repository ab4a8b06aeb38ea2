import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Suite, type Test, testsToRun } from "./exercise.ts";

const run = () => {
  throw new Error("A test was run. It should only have been listed.");
};
const one = (title: string): Test => ({ title, run });
const suite = (title: string, ...tests: (Test | Suite)[]): Suite => ({
  title,
  tests,
});
const titlesOf = (entry: Test | Suite) =>
  testsToRun(entry).map(({ title }) => title);

test("puts the suite's title in front, and keeps run", () => {
  expect(testsToRun(suite("cart", one("adds")))).toMatchObject([
    { title: "cart > adds", run },
  ]);
});

test("finds tests in a suite within a suite, in written order", () => {
  const cart = suite("cart", one("b"), suite("tax", one("c")), one("a"));
  expect(titlesOf(cart)).toEqual(["cart > b", "cart > tax > c", "cart > a"]);
});

test("leaves out a skipped test, but not one with skip: false", () => {
  const cart = suite(
    "cart",
    { ...one("a"), skip: true },
    { ...one("b"), skip: false },
  );
  expect(titlesOf(cart)).toEqual(["cart > b"]);
});

test("leaves out everything inside a skipped suite", () => {
  const tax = { ...suite("tax", one("rounds")), skip: true };
  expect(titlesOf(suite("cart", tax))).toEqual([]);
});

test("does not let skip: false bring back part of a skipped suite", () => {
  const rounds = { ...one("rounds"), skip: false };
  const tax = { ...suite("tax", rounds), skip: true };
  const cart = { ...suite("cart", tax, one("adds")), skip: false };
  expect(titlesOf(cart)).toEqual(["cart > adds"]);
});

test("honours skip on the outermost entry too", () => {
  expect(titlesOf({ ...suite("cart", one("adds")), skip: true })).toEqual([]);
  expect(titlesOf({ ...one("adds"), skip: true })).toEqual([]);
});

test("gives one test for a lone test, and none for an empty suite", () => {
  expect(titlesOf(one("adds"))).toEqual(["adds"]);
  expect(titlesOf(suite("cart"))).toEqual([]);
});

test("keeps every title as it is written, even an empty one", () => {
  expect(titlesOf(suite("", suite("$$", one(""))))).toEqual([" > $$ > "]);
  expect(titlesOf(suite("a > ", one(" > b")))).toEqual(["a >  >  > b"]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(suite("cart", one("adds")), testsToRun);
  const tax = suite("tax", { ...one("b"), skip: true }, one("a"));
  expectUnchanged(suite("cart", tax, one("adds")), testsToRun);
});

test("lists a test once for each place where it appears", () => {
  const adds = one("adds");
  const tax = suite("tax", adds, adds);
  expect(titlesOf(suite("cart", tax, tax))).toEqual(
    Array(4).fill("cart > tax > adds"),
  );
});

test("finds a test however deeply it is buried", () => {
  const titles: string[] = Array(200).fill("a");
  const buried = titles.reduce<Test | Suite>(
    (inner, title) => suite(title, inner),
    one("adds"),
  );
  expect(titlesOf(buried)).toEqual([[...titles, "adds"].join(" > ")]);
});

test("lists what is not skipped, each with its own title and run", () => {
  const title = awkward.name({ with: [" a ", "a > b", "a > ", "$&"] });
  const skip = fc.constantFrom(undefined, false, undefined, true);
  const tests = fc.record({ title, skip, run: fc.constantFrom(run, () => {}) });
  const suitesOf = (entry: fc.Arbitrary<Test | Suite>) =>
    fc.record({ title, skip, tests: fc.array(entry, { maxLength: 3 }) });
  const listed = (entry: Test | Suite, path: string[]): Test[] => {
    const titles = [...path, entry.title];
    if (entry.skip) return [];
    return "run" in entry
      ? [{ title: titles.join(" > "), run: entry.run }]
      : entry.tests.flatMap((inner) => listed(inner, titles));
  };
  fc.assert(
    fc.property(suitesOf(fc.oneof(tests, suitesOf(tests))), (entry) => {
      const expected = listed(entry, []);
      const found = testsToRun(entry).map(({ title, run }) => ({ title, run }));
      expect(found).toEqual(expected);
    }),
  );
});
