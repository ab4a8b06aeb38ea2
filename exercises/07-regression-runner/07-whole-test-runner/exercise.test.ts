import path from "node:path";
import { fileURLToPath } from "node:url";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { regression } from "./exercise.ts";
import { events, strays } from "./fixtures/log.ts";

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

test("keeps modules in order, even when the first is slowest to load", async () => {
  const { lines } = await regression(["-v", folder("queue")]);
  expect(lines[0]).toMatch(/^api/);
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

test("names modules and finds test functions as the earlier steps did", async () => {
  expect(await regression(["-v", folder("queue")])).toEqual({
    lines: [
      "api.v2test > testSaves ... ok",
      "tilltest > tests ... FAIL",
      "FAIL: tilltest > tests",
      "  no change",
      "Ran 2 tests",
      "FAILED (1)",
    ],
    exitCode: 1,
  });
});

test("imports no helper, no scratch file and nothing in a subfolder", async () => {
  await regression([folder("queue")]);
  expect(strays, "These files should not have been imported.").toEqual([]);
});

test("runs each test once and in turn, across modules too", async () => {
  events.length = 0;
  await regression([folder("queue")]);
  expect(events).toEqual(["api starts", "api ends", "till runs"]);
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

test("does not even run a test that --only leaves out", async () => {
  events.length = 0;
  await regression([folder("queue"), "--only=till"]);
  expect(events).toEqual(["till runs"]);
});

test("applies --only to a loads test, as to any other", async () => {
  expect(await regression([folder("odd"), "--only=loads"])).toEqual({
    lines: [
      "FAIL: configtest > loads",
      "  no config",
      "Ran 1 test",
      "FAILED (1)",
    ],
    exitCode: 1,
  });
});

test("leaves out a skipped test, and keeps two with the same title", async () => {
  const { lines } = await regression(["-v", folder("odd"), "--only=rates"]);
  expect(lines).toEqual([
    "listtest > rates > vat=20 (a-v) ... ok",
    "listtest > rates > vat ... ok",
    "listtest > rates > vat ... ok",
    "Ran 3 tests",
    "OK",
  ]);
});

test("fails a test only if it throws, and reports whatever it threw", async () => {
  expect((await regression([folder("odd"), "--only=ends"])).lines).toEqual([
    ...["FAIL: listtest > ends > empty", "  "],
    ...["FAIL: listtest > ends > undefined", "  undefined"],
    ...["FAIL: listtest > ends > object", "  [object Object]"],
    ...["FAIL: listtest > ends > lines", "  a", "  ", "   b", "  "],
    ...["Ran 6 tests", "FAILED (4)"],
  ]);
});

test("does not call a folder without tests a success", async () => {
  expect(await regression([folder("untested")])).toEqual(noTests);
});

test("says No tests when --only matches nothing, in that case", async () => {
  expect(await regression(["--only=TAX"])).toEqual(noTests);
});

test("says No tests when all that match are skipped, even with -v", async () => {
  expect(await regression(["-v", "--only=coupons"])).toEqual(noTests);
});

test("takes all that follows --only= as the text, even another =", async () => {
  expect(await regression(["--only=tax=20"])).toEqual(noTests);
  expect(await regression(["--only=20=tax"])).toEqual(noTests);
});

test("takes the text as it is: not trimmed, a pattern or a flag", async () => {
  for (const text of ["vat=20", "(a-v", "0 "]) {
    const { lines } = await regression([folder("odd"), `--only=${text}`]);
    expect(lines, `The text was "${text}".`).toEqual(["Ran 1 test", "OK"]);
  }
  expect(await regression(["--only=Empty "])).toEqual(noTests);
});

test("runs everything for an empty --only=, which every title contains", async () => {
  expect((await regression(["--only="])).lines).toEqual(["Ran 4 tests", "OK"]);
});

test("names a folder that it cannot read, as it was given", async () => {
  const missing = path.relative(process.cwd(), folder("missing"));
  expect(await regression([missing])).toEqual({
    lines: [`Cannot read ${missing}`],
    exitCode: 2,
  });
});

test("takes anything else as the folder, even a file or a near-flag", async () => {
  for (const given of [folder("main.ts"), "./no//such/", "-vv", "--only"]) {
    expect(await regression([given])).toEqual({
      lines: [`Cannot read ${given}`],
      exitCode: 2,
    });
  }
});

test("leaves its arguments unchanged", async () => {
  await expectUnchanged(["-v", folder("shop"), "--only=tax"], regression);
});

test("takes its arguments in any order", async () => {
  const lists: string[][] = [[]];
  // The list grows as it is walked, until it has every choice in every order.
  for (const args of lists) {
    const titles = args.includes("--only=cart") ? shop.slice(0, 2) : shop;
    const progress = args.includes("-v") ? titles : [];
    expect((await regression(args)).lines).toEqual([
      ...progress.map((title) => `${title} ... ok`),
      `Ran ${titles.length} tests`,
      "OK",
    ]);
    for (const next of ["-v", "--only=cart", folder("shop")]) {
      if (!args.includes(next)) lists.push([...args, next]);
    }
  }
});
