import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { foldlings, start } from "../support/cli.ts";
import {
  COURSE,
  DOUBLE,
  LATER,
  makeCourse,
  ODD,
  RIGHT,
  read,
  WRONG_ODD,
  write,
} from "../support/fixture.ts";

const ANSWER = `${ODD}/exercise.ts`;
const STATE = ".foldlings/state.json";
const out = async (...args) => (await foldlings(...args)).stdout;

test("hint gives one more each time, formatted, for the exercise that check showed", async () => {
  const root = makeCourse({ [`${DOUBLE}/exercise.ts`]: "" });
  expect(await out(root, "hint")).toBe(
    "1.2 double\n\nHint 1 of 2\nDouble clue 1.\n\nRun this again for another hint.\n",
  );
  expect(await out(root, "hint")).toMatch(/clue 1[\s\S]*clue 2[\s\S]*no more hints/);
  await foldlings(root, "check", "later");
  expect(await out(root, "hint")).toMatch(/^2.1 later/);
  expect(JSON.parse(read(root, STATE))).toEqual({
    format: 1,
    shown: "later",
    hints: { double: 2, later: 1 },
  });
});

test("list shows each exercise's state", async () => {
  const root = makeCourse({ [ANSWER]: RIGHT.odd, [`${DOUBLE}/exercise.ts`]: "" });
  expect(await out(root, "list")).toMatch(
    /1.1 +odd +passed\n.*1.2 +double +failed\n[\s\S]*later +todo[\s\S]*1 of 3 done/,
  );
  expect(JSON.parse(await out(root, "list", "odd", "--json"))).toEqual({
    format: 1,
    summary: { passed: 1, failed: 0, todo: 0 },
    exercises: [{ id: "odd", number: "1.1", chapter: "lists", status: "passed", file: ANSWER }],
  });
});

test("solution stands beside the answer, and asks first unless the exercise has passed", async () => {
  const root = makeCourse({ [ANSWER]: RIGHT.odd });
  expect(await out(root, "solution", "odd")).toMatch(/^Your answer +│ The reference solution/);
  expect(await foldlings(root, "solution", "double")).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("--yes"),
  });
  expect((await start(root, ["solution", "double"], { input: "n\n" }).done).stdout).not.toContain(
    "flatMap",
  );
  expect((await start(root, ["solution", "double"], { input: "y\n" }).done).stdout).toContain(
    "flatMap",
  );
});

test("reset keeps a backup, and undo brings it back without losing newer work", async () => {
  const utf16 = Buffer.from(`\uFEFF${WRONG_ODD}`, "utf16le");
  const root = makeCourse({
    [ANSWER]: utf16,
    [`${DOUBLE}/exercise.ts`]: null,
    [`${LATER}/exercise.ts`]: RIGHT.later,
  });
  const bytes = (...parts) => fs.readFileSync(path.join(root, ...parts));
  expect((await foldlings(root, "reset", "lists")).code).toBe(2);
  expect(bytes(ANSWER)).toEqual(utf16);

  const [backup] = /\.foldlings\S+/.exec(await out(root, "reset", "lists", "--yes"));
  expect(bytes(backup, "odd.ts")).toEqual(utf16);
  for (const file of [ANSWER, `${DOUBLE}/exercise.ts`]) expect(read(root, file)).toBe(COURSE[file]);
  expect(read(root, `${LATER}/exercise.ts`)).toBe(RIGHT.later);
  await foldlings(root, "reset", "--all", "--yes");
  expect(await out(root, "reset", "--all", "--yes")).toContain("Nothing to reset");

  expect(await out(root, "reset", "--undo")).toContain("Brought back later");
  write(root, { [ANSWER]: "newer work" });
  fs.renameSync(path.join(root, ODD), path.join(root, "exercises/01-lists/07-odd"));
  const [, newer] = /is kept in (\S+)/.exec(await out(root, "reset", "--undo"));
  expect(bytes("exercises/01-lists/07-odd/exercise.ts")).toEqual(utf16);
  expect(String(bytes(newer, "odd.ts"))).toBe("newer work");
  expect((await foldlings(root, "reset", "--undo")).code).toBe(2);
});

test("reset changes nothing when it cannot keep a backup", async () => {
  const root = makeCourse({ [ANSWER]: WRONG_ODD, ".foldlings": "a file in the way" });
  expect(await foldlings(root, "reset", "odd", "--yes")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Cannot keep a backup"),
  });
  expect(read(root, ANSWER)).toBe(WRONG_ODD);
  expect(await out(root, "hint", "odd")).toContain("clue 2");
});

test("a damaged state is replaced, and a newer one is left alone", async () => {
  const root = makeCourse({ [STATE]: '{"format": 1, "hin' });
  expect(await out(root, "hint", "odd")).toContain("Hint 1 of 2");
  expect(JSON.parse(read(root, STATE)).hints).toEqual({ odd: 1 });

  const newer = '{"format": 2, "streak": 40}';
  write(root, { [STATE]: newer });
  expect((await foldlings(root, "check")).code).toBe(0);
  expect((await foldlings(root, "hint", "odd")).code).toBe(0);
  expect(read(root, STATE)).toBe(newer);
});

test("two resets at once lose nothing", async () => {
  const root = makeCourse({ [ANSWER]: "one", [`${LATER}/exercise.ts`]: "two" });
  await Promise.all(["odd", "later"].map((id) => foldlings(root, "reset", id, "--yes")));
  await foldlings(root, "reset", "--undo");
  await foldlings(root, "reset", "--undo");
  expect([read(root, ANSWER), read(root, `${LATER}/exercise.ts`)]).toEqual(["one", "two"]);
});
