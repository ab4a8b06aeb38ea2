import path from "node:path";
import { expect, test } from "vitest";
import { foldlings } from "../support/cli.ts";
import { LATER, makeCourse, WRONG_ODD, write } from "../support/fixture.ts";
import { MOVED, workspaceAndRelease } from "../support/releases.ts";
import { snapshot } from "../support/workspace.ts";

test("update brings in what is newer, and keeps every answer, helper and edit", async () => {
  const { workspace, source } = workspaceAndRelease();
  const { stdout } = await foldlings(workspace, "update", "--from", source);
  expect(stdout).toMatch(/Renumbered: odd, double\n.*kept for your answer: later\n.*hello.ts/);

  const files = snapshot(workspace);
  const [backup] = /\.foldlings\S+update/.exec(stdout);
  expect(files).toMatchObject({
    [`${MOVED}/exercise.ts`]: WRONG_ODD,
    [`${MOVED}/helper.ts`]: "my helper",
    [`${MOVED}/exercise.test.ts`]: expect.stringContaining("newer tests"),
    "exercises/03-lists/shared.ts": "my shared helper",
    "exercises/03-lists/01-fresh/exercise.ts": expect.stringContaining("todo()"),
    "exercises/03-lists/02-double/exercise.ts": "// newer starter\n",
    "exercises/03-lists/02-double/README.md": expect.stringContaining("my notes"),
    [`${LATER}/exercise.ts`]: "my retired answer",
    "chapters/03-lists/hello.ts": "// newer example\n",
    [`${backup}/chapters/01-lists/hello.ts`]: "my experiment",
  });
  expect(Object.keys(files).filter((name) => /^\w+\/01-lists/.test(name))).toEqual([]);

  expect((await foldlings(workspace, "update", "--from", source)).stdout).toBe(
    "Everything is up to date.\n",
  );
  expect(snapshot(workspace)).toEqual(files);
});

test("a handout of other chapters adds to the earlier ones, and removes only from its own", async () => {
  const root = makeCourse({ "chapters/02-promises/old.ts": "" });
  const at = (name) => path.join(root, "..", name);
  await foldlings(root, "handout", at("mine"), "--chapters", "1");
  const first = Object.entries(snapshot(at("mine"))).filter(([name]) => name.includes("01-lists"));
  for (const name of ["second", "mended"]) {
    await foldlings(root, "handout", at(name), "--chapters", "2");
    expect((await foldlings(at("mine"), "update", "--from", at(name))).stdout).not.toContain(
      "No longer",
    );
    write(root, { "chapters/02-promises/old.ts": null });
  }
  const files = snapshot(at("mine"));
  expect(files).toMatchObject({
    ...Object.fromEntries(first),
    [`${LATER}/README.md`]: expect.any(String),
  });
  expect(files["chapters/02-promises/old.ts"]).toBeUndefined();
  expect(files["foldlings.json"]).toContain("chapters/01-lists/README.md");
});

test.each([
  ["a newer manifest", { "foldlings.json": '{ "format": 2 }' }, "newer format"],
  [
    "a manifest that names a file outside",
    { "foldlings.json": '{ "format": 1, "kind": "course", "files": { "../x": "" } }' },
    "damaged",
  ],
])("update refuses %s", async (_, changes, message) => {
  const { workspace, source } = workspaceAndRelease();
  const before = snapshot(write(workspace, changes));
  expect((await foldlings(workspace, "update", "--from", source)).stderr).toContain(message);
  expect(snapshot(workspace)).toEqual(before);
});
