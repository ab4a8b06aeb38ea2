import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { grade, student, under } from "../support/class.ts";
import { checkJson, foldlings } from "../support/cli.ts";
import { COURSE, makeCourse, ODD, RIGHT, read, tempFolder, write } from "../support/fixture.ts";

const ANSWER = `${ODD}/exercise.ts`;

test("a helper imported in another letter case has the same verdict in check and grade", async () => {
  const work = { [ANSWER]: 'export { odd } from "./Helper.ts";', [`${ODD}/helper.ts`]: RIGHT.odd };
  const root = makeCourse({ ...work, ...under("class", student("ann", work)) });
  expect((await checkJson(root, "odd")).exercises[0].status).toBe("passed");
  expect((await grade(root, "out")).of("ann").exercises[0].status).toBe("passed");
});

test("an answer that is a symbolic link is still one after a reset and its undoing", async () => {
  const root = makeCourse({ [ANSWER]: null });
  const elsewhere = write(tempFolder(), { "odd.ts": RIGHT.odd });
  fs.symlinkSync(path.join(elsewhere, "odd.ts"), path.join(root, ANSWER));
  await foldlings(root, "reset", "odd", "--yes");
  expect(read(elsewhere, "odd.ts")).toBe(COURSE[ANSWER]);
  await foldlings(root, "reset", "--undo");
  expect(read(elsewhere, "odd.ts")).toBe(RIGHT.odd);
  expect(fs.lstatSync(path.join(root, ANSWER)).isSymbolicLink()).toBe(true);
});

test("what a renumbered exercise left behind stops nothing, and a helper is told where it belongs", async () => {
  const root = makeCourse({
    [ANSWER]: RIGHT.odd,
    "exercises/01-lists/07-odd/helper.ts": "",
    "exercises/01-lists/08-double/.DS_Store": "",
    "exercises/05-promises/01-later/.DS_Store": "",
    "solutions/01-lists/07-odd/.DS_Store": "",
    "chapters/05-promises/.DS_Store": "",
  });
  const { code, stdout, stderr } = await foldlings(root, "check");
  expect([code, stdout]).toEqual([0, expect.stringContaining("1 of 3 done")]);
  expect(stderr).toMatch(/^[^\n]*07-odd.*now in exercises\/01-lists\/01-odd. Move helper.ts.*\n$/);
});

test("a file manager's litter in every folder changes nothing in verify", async () => {
  const root = makeCourse({
    "chapters/02-promises/README.md": "# Promises\n\n```text output=list.ts\n[ 'a.txt' ]\n```\n",
    "chapters/02-promises/list.ts":
      'import { readdirSync } from "node:fs";\nconsole.log(readdirSync(new URL("sample", import.meta.url)));\n',
    "chapters/02-promises/sample/a.txt": "",
  });
  for (const name of fs.readdirSync(root, { recursive: true }))
    if (fs.statSync(path.join(root, name)).isDirectory())
      write(path.join(root, name), { ".DS_Store": "\0", "Thumbs.db": "\0" });
  const { code, stdout, stderr } = await foldlings(root, "verify");
  expect([code, /DS_Store|Thumbs/.test(stdout + stderr)]).toEqual([0, false]);
});
