import fs from "node:fs";
import path from "node:path";
import spawn from "cross-spawn";
import { expect, test } from "vitest";
import { foldlings } from "../support/cli.ts";
import {
  COURSE,
  DOUBLE,
  LATER,
  makeCourse,
  ODD,
  RIGHT,
  read,
  tempFolder,
  WRONG_ODD,
  write,
} from "../support/fixture.ts";

const [ANSWER, MOVED] = [`${ODD}/exercise.ts`, "exercises/01-lists/05-odd"];
const NEWER = COURSE[ANSWER].replace("todo()", 'todo("a newer starter")');

function git(cwd, ...args) {
  return spawn.sync("git", args, { cwd, encoding: "utf8" }).stdout.trim();
}

function commitAll(root) {
  const settings = {
    "user.name": "Test",
    "user.email": "test@example.com",
    "commit.gpgSign": "no",
  };
  for (const setting of Object.entries(settings)) git(root, "config", ...setting);
  git(root, "add", "--all");
  git(root, "commit", "--message=.");
}

/** A clone with work in it, whose origin has since changed the starters. */
function cloneBehind({ renumber }) {
  const origin = makeCourse({ ".gitignore": ".foldlings/\n", ".gitattributes": "* eol=lf\n" });
  const clone = tempFolder("my clône");
  git(origin, "init");
  commitAll(origin);
  git(clone, "clone", origin, ".");
  commitAll(clone);
  write(clone, {
    [ANSWER]: WRONG_ODD,
    [`${ODD}/helper.ts`]: "// Mine\n",
    [`${DOUBLE}/exercise.ts`]: COURSE[`${DOUBLE}/exercise.ts`].replaceAll('"', "'"),
  });
  for (const folder of [ODD, DOUBLE]) {
    const starter = `${folder.replace("exercises", "solutions")}/starter.ts`;
    write(origin, { [`${folder}/exercise.ts`]: NEWER, [starter]: NEWER });
  }
  for (const top of renumber ? ["exercises", "solutions"] : [])
    fs.renameSync(...[ODD, MOVED].map((name) => path.join(origin, name.replace("exercises", top))));
  commitAll(origin);
  return { origin, clone };
}

const behind = (clone) => git(clone, "rev-list", "--count", "HEAD..@{upstream}");

test("update keeps an answer whose starter changed and moved, and git then sees only the learner's work", async () => {
  const { clone } = cloneBehind({ renumber: true });
  write(clone, { [`${LATER}/exercise.ts`]: RIGHT.later });
  expect(await foldlings(clone, "update")).toMatchObject({ code: 0, stderr: "" });
  expect(read(clone, `${MOVED}/exercise.ts`)).toBe(WRONG_ODD);
  expect(read(clone, `${DOUBLE}/exercise.ts`)).toBe(NEWER);
  expect(git(clone, "status", "--short").split(/\n ?/)).toEqual([
    `M ${MOVED}/exercise.ts`,
    `M ${LATER}/exercise.ts`,
    `?? ${MOVED}/helper.ts`,
  ]);
  expect(behind(clone)).toBe("0");
  expect((await foldlings(clone, "update")).stdout).toBe("Everything is up to date.\n");
});

test("committed answers stay committed, under a merge", async () => {
  const { clone } = cloneBehind({ renumber: false });
  commitAll(clone);
  const mine = git(clone, "rev-parse", "HEAD");
  expect((await foldlings(clone, "update")).code).toBe(0);
  expect(read(clone, ANSWER)).toBe(WRONG_ODD);
  expect([git(clone, "status", "--short"), behind(clone)]).toEqual(["", "0"]);
  expect(git(clone, "rev-parse", "HEAD^1")).toBe(mine);
});

test.each([
  ["a merge", true, ["pull", "--no-rebase"]],
  ["a rebase", true, ["pull", "--rebase"]],
  ["a stash", false, ["pull", "--no-rebase", "--autostash"]],
])(
  "a conflict from %s is called one, and the way out keeps the answer",
  async (_, commit, pull) => {
    const { clone } = cloneBehind({ renumber: false });
    if (commit) commitAll(clone);
    git(clone, ...pull);
    expect((await foldlings(clone, "check", "odd")).stdout).toContain("merge conflict");
    const { code, stderr } = await foldlings(clone, "update");
    expect(code).toBe(2);
    for (const [, command] of stderr.matchAll(/^ {2}git (.*)/gm)) git(clone, ...command.split(" "));
    expect((await foldlings(clone, "update")).code).toBe(0);
    expect([read(clone, ANSWER), behind(clone)]).toEqual([WRONG_ODD, "0"]);
  },
);

test("an update that stopped before it told git is finished by the next", async () => {
  const { clone } = cloneBehind({ renumber: true });
  write(clone, { ".git/index.lock": "" });
  expect((await foldlings(clone, "update")).stderr).toMatch(/index\.lock.*answers are safe/s);
  write(clone, { ".git/index.lock": null });
  expect((await foldlings(clone, "update")).code).toBe(0);
  expect([read(clone, `${MOVED}/exercise.ts`), behind(clone)]).toEqual([WRONG_ODD, "0"]);
  expect(fs.existsSync(path.join(clone, ODD))).toBe(false);
});

test("when the origin has gone, nothing changes, and --from names another", async () => {
  const { origin, clone } = cloneBehind({ renumber: false });
  fs.renameSync(origin, `${origin}-moved`);
  expect((await foldlings(clone, "update")).stderr).toContain('"git fetch" failed');
  expect((await foldlings(clone, "update", "--from", `${origin}-moved`)).code).toBe(0);
  expect([read(clone, ANSWER), read(clone, `${DOUBLE}/exercise.ts`)]).toEqual([WRONG_ODD, NEWER]);
});
