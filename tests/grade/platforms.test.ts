import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { diskItem } from "../../scripts/grade/archives/items.ts";
import { findPeople } from "../../scripts/grade/people/find-people.ts";
import { ALL_RIGHT, gradeFrom, student, tarGz, under, zip } from "../support/class.ts";
import { DOWNLOADS } from "../support/downloads.ts";
import { makeCourse, RIGHT, tempFolder, write } from "../support/fixture.ts";

const IDS = new Set(["lists", "promises", "odd", "double", "later"]);
const WORK = zip(ALL_RIGHT);

function classIn(files, named = "") {
  return findPeople(diskItem(path.join(write(tempFolder("given"), files), named)), IDS);
}

describe.each(Object.entries(DOWNLOADS))("%s", (_, { files, people, column, roster }) => {
  test("goes from the download to a filled roster", async () => {
    const root = makeCourse({ "download.zip": zip(files), "roster.csv": roster("", "") });
    await gradeFrom(root, "download.zip", "out", "--roster", "roster.csv", "--column", column);
    expect(fs.readFileSync(path.join(root, "out/import.csv"))).toEqual(Buffer.from(roster(4, 3)));
  });

  test.each([
    ["zipped", { "all.zip": zip(files) }, "all.zip"],
    ["unpacked", files],
    ["one folder too high", { ...under("all", files), "syllabus.pdf": "" }],
    ["as the folder of the zip", { "all.zip": zip(files) }],
    ["beside its own zip", { ...under("all", files), "all.zip": zip(files) }],
    ["zipped again", { "again.zip": zip({ "x/all.zip": zip(files) }) }, "again.zip"],
  ])("has one row for each person, %s", async (_, given, named) => {
    const found = await classIn(given, named);
    expect(found.people.map(({ student, name, id }) => [student, name, id])).toEqual(people);
  });
});

test.each([
  ["a folder each", { ...student("kim"), ...student("odd") }, ["kim", "odd"]],
  ["numbered students", { ...student("s 1"), ...student("s 2") }, ["s 1", "s 2"]],
  ["one student", student("kim"), ["kim"]],
  ["one student's own folder", { ...ALL_RIGHT, "answers.zip": WORK }, ["given"]],
  ["one student's clone", { ...ALL_RIGHT, "package.json": "", "kim.zip": WORK }, ["given"]],
  ["one student's chapters", { "01-lists/01-odd/exercise.ts": "", "later.ts": "" }, ["given"]],
  ["two copies of one student's", { ...student("kim/v1"), ...student("kim/final") }, ["kim"]],
  ["a copied folder", { ...student("kim/fp"), ...student("kim/fp copy") }, ["kim"]],
  ["a class too far down", { ...student("a/b/kim"), "a/b/lee.zip": WORK }, ["kim", "lee"]],
  ["a zipped class", { "a.zip": zip({ "kim.zip": WORK, ...student("lee") }) }, ["kim", "lee"]],
  ["a stray exercises/", { ...ALL_RIGHT, "kim.zip": WORK, "lee.zip": WORK }, ["kim", "lee"]],
  ["a stray exercises/ and one zip", { ...ALL_RIGHT, "kim.zip": WORK }, ["kim"]],
  ["a folder and its zip", { ...student("kim"), "kim.zip": WORK }, ["kim", "kim.zip"]],
  [
    "dates in names",
    { "a_2026_10_01_x.zip": WORK, "a_2026_10_02_x.zip": WORK },
    ["a_2026_10_01_x", "a_2026_10_02_x"],
  ],
  [
    "a file from Canvas, handed in again",
    { "kim/kim_1_2_a.zip": WORK, "lee.zip": WORK },
    ["kim", "lee"],
  ],
  [
    "work sent apart",
    { "kim_31_71_a.zip": WORK, "lee.zip": WORK, "a.csv": "" },
    ["kim_31_71_a", "lee"],
  ],
  [
    "an earlier output",
    { "kim.zip": WORK, ...under("old", { "grades.json": "", "grades.csv": "", "a/odd.ts": "" }) },
    ["kim"],
  ],
  [
    "two sections",
    Object.fromEntries([..."abcdef"].map((name, at) => [`s${at % 2}/${name}.zip`, WORK])),
    [..."abcdef"],
  ],
])("the students in %s", async (_, files, students) => {
  expect((await classIn(files)).people.map(({ student }) => student)).toEqual(students);
});

test("what is guessed or left out at the level of the class is a note", async () => {
  const high = await classIn({ ...student("a/kim"), ...student("a/lee"), "b.pdf": "" });
  expect(high.notes.join()).toMatch(/Each entry of a was taken.*b\.pdf/);
  expect((await classIn({ ...ALL_RIGHT, "kim.zip": WORK })).notes.join()).toContain("exercises");
  expect((await classIn(DOWNLOADS.Brightspace.files)).notes).toEqual([]);
});

test("earlier attempts are named, and so is one that is graded for want of a later", async () => {
  const { people } = await classIn({
    "W_kim_attempt_2026-10-01-10-00-00_a.tar.gz": await tarGz(ALL_RIGHT),
    "W_kim_attempt_2026-10-02-10-00-00.txt": "Comments: sorry",
    "1-2 - Lee Vos - 1 okt. 2026 21h26/odd.ts": RIGHT.odd,
    "1-2 - Lee Vos - 2 okt. 2026 08h00/odd.ts": RIGHT.odd,
  });
  expect(people.map(({ notes }) => notes.join())).toEqual([
    expect.stringContaining("The dates could not be read"),
    expect.stringMatching(/2026-10-01.*latest that holds any code.*2026-10-02/),
  ]);
});

test("each member of a group on Gradescope has a row", async () => {
  const { people } = await classIn({
    ...student("submission_1"),
    ...student("submission_2"),
    "submission_metadata.yml": "submission_1:\n  :submitters:\n  - :name: Kim\n  - :name: Lee\n",
  });
  expect(people).toMatchObject([
    { student: "submission_1", name: "Kim", notes: ["One submission for Kim and Lee."] },
    { student: "submission_1 (2)", name: "Lee" },
    { student: "submission_2", notes: [expect.stringContaining("does not say who")] },
  ]);
});
