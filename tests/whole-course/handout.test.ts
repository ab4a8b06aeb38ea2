import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { loadCourse, solutionFile } from "../../scripts/course/course.ts";
import { grade } from "../support/class.ts";
import { foldlings } from "../support/cli.ts";
import { read } from "../support/fixture.ts";
import { pristineCourse } from "../support/pristine.ts";
import { openTerminal } from "../support/terminal.ts";
import { inWorkspace } from "../support/workspace.ts";

test("a handout of the real course renders and watches, and when solved earns every point in the sandbox", async () => {
  const root = pristineCourse();
  const { exercises } = loadCourse(root);
  const handout = path.join(root, "class", "solver");
  expect((await foldlings(root, "handout", handout)).code).toBe(0);
  expect((await inWorkspace(handout, "render")).stderr).toBe("");
  const needingNode = (folder) =>
    exercises.filter(({ id }) => !read(folder, `site/exercise-${id}.html`).includes("data-tests="));
  await foldlings(root, "render");
  expect(needingNode(root)).not.toEqual([]);
  expect(needingNode(handout)).toEqual(needingNode(root));

  const watch = openTerminal(handout, ["watch"], {}, path.join(handout, "scripts", "launch.cjs"));
  await watch.sees(/first-arrow.*todo\(\)/s);
  for (const exercise of exercises) {
    fs.copyFileSync(solutionFile(exercise), exercise.answerFile.replace(root, handout));
  }
  await watch.sees(/Passed/);
  watch.child.write("q");
  expect(await watch.exited).toBe(0);

  const { of } = await grade(root, "out", "--seed", "2027", "--timeout", "60");
  expect(of("solver").exercises.filter(({ status }) => status !== "passed")).toEqual([]);
  expect(of("solver").exercises).toHaveLength(exercises.length);
});

test("a handout of some chapters renders, though they link to others", async () => {
  const root = pristineCourse();
  await foldlings(root, "handout", "../part", "--chapters", "1,4-6");
  expect(await inWorkspace(path.join(root, "..", "part"), "render")).toMatchObject({
    code: 0,
    stderr: "",
  });
});
