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
});

test("matches in any case, and keeps the case", () => {
  expect(pickTestModules(["CartTest.TS"])).toEqual([
    { name: "CartTest", file: "CartTest.TS" },
  ]);
});

test("leaves out near misses and scratch files", () => {
  expect(namesOf(["atest.ts.bak", "atest_ts", ".#atest.ts"])).toEqual([]);
});

test("sorts without putting capitals first", () => {
  expect(namesOf(["Ziptest.ts", "carttest.ts"])).toEqual([
    "carttest",
    "Ziptest",
  ]);
});

test("leaves its input unchanged", () => {
  expectUnchanged(["ziptest.ts", "carttest.ts"], pickTestModules);
});

test("gives the same order, whatever order the disk gives", () => {
  const sorted = ["apitest", "Banktest", "carttest", "Ziptest"];
  const listings = fc.shuffledSubarray([
    ...sorted.map((name) => `${name}.ts`),
    "api.ts",
  ]);
  fc.assert(
    fc.property(listings, (files) => {
      const present = sorted.filter((name) => files.includes(`${name}.ts`));
      expect(namesOf(files)).toEqual(present);
    }),
  );
});
