import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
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

test("honours skip on the outermost entry too", () => {
  expect(titlesOf({ ...suite("cart", one("adds")), skip: true })).toEqual([]);
  expect(titlesOf({ ...one("adds"), skip: true })).toEqual([]);
});

test("gives one test for a lone test, and none for an empty suite", () => {
  expect(titlesOf(one("adds"))).toEqual(["adds"]);
  expect(titlesOf(suite("cart"))).toEqual([]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(suite("cart", one("adds")), testsToRun);
});

test("finds a test however deeply it is buried", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("shop", "cart", "tax")), (titles) => {
      const buried = titles.reduceRight<Test | Suite>(
        (inner, title) => suite(title, inner),
        one("adds"),
      );
      expect(titlesOf(buried)).toEqual([[...titles, "adds"].join(" > ")]);
    }),
  );
});
