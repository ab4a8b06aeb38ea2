import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { beforeAll, expect, test } from "vitest";
import { student } from "../support/class.ts";
import { cleanEnv, foldlings, REPO } from "../support/cli.ts";
import { later, makeCourse, RIGHT, read, tempFolder, testFile, write } from "../support/fixture.ts";

const autograder = tempFolder("autograder");
const bash = (script) => spawnSync("bash", [script], { cwd: autograder, env: cleanEnv() });
let packed;

function submit(files) {
  write(autograder, { submission: null, results: null });
  fs.mkdirSync(path.join(autograder, "submission"));
  write(path.join(autograder, "submission"), files);
  expect(bash("run_autograder").status).toBe(0);
  return JSON.parse(read(autograder, "results/results.json"));
}

beforeAll(async () => {
  const root = makeCourse({
    "solutions/02-promises/01-later/hidden.test.ts": testFile(
      "later",
      'test("a SECRET", async () => {\n  expect(await later(8)).toBe(8);\n});',
    ),
  });
  const { stdout } = await foldlings(
    root,
    "gradescope",
    "a.zip",
    "--chapters",
    "promises",
    "--partial",
  );
  expect(stdout).toContain("set the autograder's points to 1 ");
  packed = fs.readFileSync(path.join(root, "a.zip"));
  const source = write(path.join(autograder, "source"), unzipSync(packed));
  fs.symlinkSync(
    path.join(REPO, "node_modules"),
    path.join(source, "course/node_modules"),
    "junction",
  );
  fs.copyFileSync(path.join(source, "run_autograder"), path.join(autograder, "run_autograder"));
  execFileSync("bash", ["source/setup.sh"], { cwd: autograder, env: cleanEnv() });
});

test("its scripts are executable", () => {
  for (const name of ["setup.sh", "run_autograder"]) {
    const entry = packed.indexOf(name, packed.indexOf("PK\x01\x02\x14\x03")) - 46;
    expect(packed.readUInt16LE(entry + 40)).toBe(0o100755);
  }
});

test("it grades a folder beside a note, as text, and keeps the hidden tests hidden", () => {
  expect(submit({ ...student("work"), "notes.txt": "" })).toMatchObject({
    score: 1,
    output_format: "text",
    test_output_format: "text",
    tests: [{ name: "later", score: 1, max_score: 1, visibility: "visible" }],
  });
  const loose = submit({ "exercise.ts": later("return 7;") });
  expect(loose).toMatchObject({
    score: 0.5,
    tests: [{ output: expect.stringContaining("1 hidden test failed") }],
  });
  expect(JSON.stringify(loose)).not.toContain("SECRET");
});

test.each([
  ["nothing", {}, /no answers here/],
  ["only notes", { "notes.txt": "", "b.pdf": "" }, /no answers here, only b\.pdf, notes\.txt/],
  ["two people's work", { ...student("kim"), ...student("lee") }, /2 sets of work: kim, lee/],
])("for %s there are results, with the reason", (_, files, reason) => {
  expect(submit(files)).toMatchObject({ score: 0, output: expect.stringMatching(reason) });
});

test("if grading fails or never starts, the results say so and quote nothing of the course", () => {
  const course = path.join(autograder, "source/course");
  write(course, { "solutions/02-promises/01-later/solution.ts": later("return 7;") });
  const failed = submit({ "later.ts": RIGHT.later });
  expect(failed.output).toContain("no fault of yours");
  expect(JSON.stringify(failed)).not.toContain("SECRET");
  write(course, { "scripts/launch.cjs": null });
  expect(submit({}).output).toContain("did not finish");
});
