import path from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { regression } from "./exercise.ts";

const folder = (name: string) =>
  fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const noTests = { lines: ["No tests"], exitCode: 2 };
const shop = [
  "carttest > testEmpty",
  "carttest > tax > rounds down",
  "StockTest > reserves",
  "StockTest > sees the reservation",
];

test("runs fixtures/shop when no folder is given", async () => {
  expect(await regression([])).toEqual({
    lines: ["Ran 4 tests", "OK"],
    exitCode: 0,
  });
});

test("lists every test by its full title, in order, with -v", async () => {
  const { lines } = await regression(["-v"]);
  expect(lines).toEqual([
    ...shop.map((title) => `${title} ... ok`),
    "Ran 4 tests",
    "OK",
  ]);
});

test("reports a module that fails to load, and runs the rest", async () => {
  expect(await regression([folder("broken")])).toEqual({
    lines: [
      "FAIL: banktest > loads",
      "  no API key",
      "FAIL: refundtest > testLate",
      "  wanted 5",
      "  got 0",
      "Ran 3 tests",
      "FAILED (2)",
    ],
    exitCode: 1,
  });
});

test("takes a folder relative to the working directory", async () => {
  const relative = path.relative(process.cwd(), folder("shop"));
  expect((await regression([relative])).lines).toEqual(["Ran 4 tests", "OK"]);
});

test("matches --only against the full title, suites included", async () => {
  const { lines } = await regression(["-v", "--only=carttest > tax"]);
  expect(lines).toEqual([`${shop[1]} ... ok`, "Ran 1 test", "OK"]);
});

test("does not count a failure that --only leaves out", async () => {
  expect(await regression([folder("broken"), "--only=testPrompt"])).toEqual({
    lines: ["Ran 1 test", "OK"],
    exitCode: 0,
  });
});

test("does not call a folder without tests a success", async () => {
  expect(await regression([folder("untested")])).toEqual(noTests);
});

test("says No tests when --only matches nothing, in that case", async () => {
  expect(await regression(["--only=TAX"])).toEqual(noTests);
});

test("takes all that follows --only= as the text, even another =", async () => {
  expect(await regression(["--only=tax=20"])).toEqual(noTests);
});

test("names a folder that it cannot read, as it was given", async () => {
  const missing = path.relative(process.cwd(), folder("missing"));
  expect(await regression([missing])).toEqual({
    lines: [`Cannot read ${missing}`],
    exitCode: 2,
  });
});

test("leaves its arguments unchanged", async () => {
  await expectUnchanged(["-v", folder("shop"), "--only=tax"], regression);
});

test("takes its arguments in any order", async () => {
  const all = ["-v", "--only=cart", folder("shop")];
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(all), async (args) => {
      const titles = args.includes("--only=cart") ? shop.slice(0, 2) : shop;
      const progress = args.includes("-v") ? titles : [];
      expect((await regression(args)).lines).toEqual([
        ...progress.map((title) => `${title} ... ok`),
        `Ran ${titles.length} tests`,
        "OK",
      ]);
    }),
  );
});
