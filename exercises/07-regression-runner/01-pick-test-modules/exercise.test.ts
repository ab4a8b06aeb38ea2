import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { pickTestModules } from "./exercise.ts";

const namesOf = (files: string[]) =>
  pickTestModules(files).map(({ name }) => name);

test("keeps the test files, each with its module's name", () => {
  expect(pickTestModules(["cart.ts", "carttest.ts"])).toEqual([
    { name: "carttest", file: "carttest.ts" },
  ]);
});

test("drops only the last extension", () => {
  expect(namesOf(["cart.test.ts"])).toEqual(["cart.test"]);
  expect(namesOf(["test.ts.test.ts"])).toEqual(["test.ts.test"]);
});

test("matches in any case, and keeps the case", () => {
  expect(pickTestModules(["CartTest.TS"])).toEqual([
    { name: "CartTest", file: "CartTest.TS" },
  ]);
});

test("leaves out near misses and scratch files", () => {
  expect(namesOf(["atest.ts.bak", "atest_ts", ".#atest.ts"])).toEqual([]);
  expect(namesOf(["atest.tsx", "atest.js", ".atest.ts"])).toEqual([]);
});

test("allows anything else before test.ts, or nothing at all", () => {
  for (const name of ["test", "_test", "#test", "my café-test"]) {
    expect(namesOf([`${name}.ts`])).toEqual([name]);
  }
});

test("keeps both of two names that differ only in case", () => {
  const names = namesOf(["atest.ts", "Atest.ts"]);
  expect(names.toSorted()).toEqual(["Atest", "atest"]);
});

test("sorts without putting capitals first", () => {
  expect(namesOf(["Ziptest.ts", "carttest.ts"])).toEqual([
    "carttest",
    "Ziptest",
  ]);
});

test("sorts by the file's name, not the module's", () => {
  expect(namesOf(["test.ts", "test.apitest.ts"])).toEqual([
    "test.apitest",
    "test",
  ]);
});

test("sorts digits as text, so 10 comes before 2", () => {
  expect(namesOf(["v2test.ts", "v10test.ts"])).toEqual(["v10test", "v2test"]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["ziptest.ts", "carttest.ts"], pickTestModules);
});

test("gives the same order, whatever order the disk gives", () => {
  const sorted = ["apitest", "Banktest", "cardtest", "caRttest", "CAStest"];
  const listings = fc.shuffledSubarray([
    ...sorted.map((name) => `${name}.ts`),
    "api.ts",
    ".test.ts",
    "test.mts",
    "test.ts ",
    "test.ts\n",
    "test",
  ]);
  fc.assert(
    fc.property(listings, (files) => {
      const present = sorted.filter((name) => files.includes(`${name}.ts`));
      expect(pickTestModules(files)).toEqual(
        present.map((name) => ({ name, file: `${name}.ts` })),
      );
    }),
  );
});
