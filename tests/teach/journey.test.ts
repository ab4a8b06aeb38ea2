import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { zip } from "../support/class.ts";
import { foldlings } from "../support/cli.ts";
import { makeCourse, read, tempFolder, write } from "../support/fixture.ts";
import { inWorkspace, snapshot } from "../support/workspace.ts";

const ANSWER = "exercises/01-basics/01-long-words/exercise.ts";

test("a new course, an exercise, verify, a handout, three students, and the right scores", async () => {
  const home = tempFolder("my term");
  const [course, handout] = ["course", "handout"].map((name) => path.join(home, name));
  expect((await foldlings(home, "init", "course", "--empty")).code).toBe(0);
  await inWorkspace(course, "new", "chapter", "basics");
  await inWorkspace(course, "new", "exercise", "basics", "long-words");
  expect((await inWorkspace(course, "verify")).stdout).toContain(
    "sound: 1 chapter, 1 exercise, 2 mistakes",
  );

  const solutions = snapshot(path.join(course, "solutions/01-basics/01-long-words"));
  write(course, { [ANSWER]: solutions["solution.ts"] });
  expect((await inWorkspace(course, "handout", "../handout")).code).toBe(0);
  const handedOut = snapshot(handout);
  expect(Object.keys(handedOut).filter((name) => /^solutions|mistakes|hidden/.test(name))).toEqual(
    [],
  );
  expect(Object.values(handedOut).filter((text) => text.includes("word.length >"))).toEqual([]);

  write(handout, { [ANSWER]: solutions["mistakes/off-by-one.ts"] });
  expect((await inWorkspace(handout, "check")).code).toBe(1);
  expect((await inWorkspace(handout, "hint")).stdout).toContain("Hint 1 of 2");
  expect((await inWorkspace(handout, "solution", "1.1")).stderr).toContain("no such solution");
  fs.cpSync(path.join(handout, "exercises"), path.join(home, "class/near/exercises"), {
    recursive: true,
  });
  await inWorkspace(handout, "reset", "long-words", "--yes");
  expect(read(handout, ANSWER)).toBe(solutions["starter.ts"]);
  fs.renameSync(handout, path.join(home, "class/idle"));
  write(home, {
    "class/right.zip": zip({
      [ANSWER]: "export const longWords = (ws: readonly string[]) => ws.filter((w) => w[3]);",
    }),
  });

  await inWorkspace(course, "grade", "../class", "--out", "../grades", "--partial");
  expect(read(home, "grades/grades.csv")).toBe(
    "\uFEFFstudent,score,max,long-words\r\nidle,0,1,0\r\nnear,0.75,1,0.75\r\nright,1,1,1\r\n",
  );
});

test("a handout holds only the chapters asked for, and refuses to quote a solution", async () => {
  const root = makeCourse({
    "chapters/01-lists/README.md":
      "# L\n\n```ts file=../../solutions/01-lists/01-odd/solution.ts\n```\n",
  });
  expect((await foldlings(root, "handout", "../all")).stderr).toContain(
    "README.md:3: This block shows a file from solutions/",
  );
  await foldlings(root, "handout", "../part", "--chapters", "2");
  expect(fs.readdirSync(path.join(root, "../part/exercises"))).toEqual(["02-promises"]);
});

test.each([
  [["new", "exercise", "lists", "odd"], "already used"],
  [["new", "exercise", "lists", "../Up"], "cannot be an id"],
  [["new", "exercise", "lsits", "evens"], "Did you mean lists?"],
  [["init", "."], "not an empty folder"],
  [["handout", "chapters"], "not an empty folder"],
  [["update"], "not a git clone"],
])("%j is refused, and changes nothing", async (args, message) => {
  const root = makeCourse();
  const before = snapshot(root);
  expect(await foldlings(root, ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(snapshot(root)).toEqual(before);
});
