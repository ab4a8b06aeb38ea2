import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { attemptOf } from "../../scripts/check/attempt.ts";
import { judgeInSandbox } from "../../scripts/check/sandbox/judge.ts";
import { loadCourse } from "../../scripts/course/course.ts";
import { ALL_RIGHT, grade, student } from "../support/class.ts";
import { checkJson, foldlings } from "../support/cli.ts";
import {
  COURSE,
  DOUBLE,
  double,
  LATER,
  later,
  makeCourse,
  ODD,
  RIGHT,
  read,
  testFile,
  WRONG_ODD,
  write,
} from "../support/fixture.ts";
import { snapshot } from "../support/workspace.ts";

const [A, B, C] = [ODD, DOUBLE, LATER].map((folder) => `${folder}/exercise.ts`);
const HIDDEN = "solutions/02-promises/01-later/hidden.test.ts";
const laterTest = (body, imports = "") => ({
  [`${LATER}/exercise.test.ts`]:
    imports + testFile("later", `test("resolves", async () => {\n${body}\n});`),
});
const scores = (result, name) => result.of(name).exercises.map(({ score }) => score);

test("students see only how many hidden tests failed, whatever their answers try", async () => {
  const spy = `import fs from "node:fs";
const seen: unknown[] = [];
process.on("message", (message) => seen.push(message));
export async function later(value: number): Promise<number> {
  fs.appendFileSync("loot", String(value));
  throw new Error(JSON.stringify([seen, fs.readFileSync("loot", "utf8")]));
}`;
  const root = makeCourse({
    [HIDDEN]: testFile(
      "later",
      'test("a SECRET", async () => {\n  expect(await later(864213)).toBe(864213);\n});',
    ),
    ...student("class/fitted", { [C]: later("return 7;") }),
    ...student("class/spy", { [C]: spy }),
    ...student("class/typed", {
      [C]: "export async function later(value: 7): Promise<7> {\n  return value;\n}",
    }),
    ...student("class/loops", { [C]: later("while (value > 7) {}\n  return value;") }),
    ...student("class/imports", { [C]: `await import("./hidden" + ".test.ts");\n${RIGHT.later}` }),
  });
  const options = ["--chapters", "promises", "--timeout", "2"];
  const { book } = await grade(root, "out", ...options);
  expect(book.students.map(({ score }) => score)).toEqual([0, 0, 0, 0, 0]);
  const pages = (out) => Object.values(snapshot(`${root}/${out}/feedback`));
  for (const page of [...pages("out"), read(root, "out/junit.xml")]) {
    expect(page).not.toMatch(new RegExp(`SECRET|864213|${book.seed}`));
    expect(page).toContain("1 hidden test failed.");
  }
  expect(read(root, "out/index.html")).toContain("a SECRET");

  await grade(write(root, { "class/loops": null }), "out", ...options, "--show-hidden");
  expect(pages("out")[0]).toMatch(/a SECRET.*864213/s);
});

test("the default seed is in no handout, is the same in every shard, and catches a fitted answer", async () => {
  const inputsOf = (verdict) => [...new Set(verdict.output.trim().split("\n"))];
  const root = makeCourse({
    [B]: double("console.log(numbers.join());\n  return numbers.flatMap((n) => [n * 2]);"),
  });
  const seen = JSON.stringify(["", ...inputsOf((await checkJson(root, "double")).exercises[0])]);
  write(root, {
    [B]: double(`return ${seen}.includes(numbers.join()) ? numbers.flatMap((n) => [n * 2]) : [];`),
  });
  expect((await checkJson(root, "double")).summary.passed).toBe(1);

  write(root, { [`class/a/${B}`]: read(root, B), [`class/b/${B}`]: RIGHT.double });
  const shards = [
    await grade(root, "1", "--shard", "1/2"),
    await grade(root, "2", "--shard", "2/2"),
  ];
  expect(shards.map(({ book }) => book.students[0].score)).toEqual([0, 2]);
  expect(shards[0].book.seed).toBe(shards[1].book.seed);
  write(root, { "solutions/01-lists/01-odd/solution.ts": `// Reworded.\n${RIGHT.odd}` });
  expect((await grade(root, "1", "--shard", "2/2")).book.seed).not.toBe(shards[0].book.seed);
});

test("a timeout that does not happen again costs no mark", async () => {
  const course = loadCourse(makeCourse());
  const [{ id }] = course.exercises;
  const runs = [[{ kind: "timeout", message: "Stopped" }], []];
  const judge = { judge: async () => [{ verdict: { id, problems: runs.shift() } }] };
  const attempts = [{ visible: attemptOf(course.exercises[0]) }];
  const [{ visible }] = await judgeInSandbox(attempts, { root: course.root, judge });
  expect([visible.problems, runs]).toEqual([[], []]);
});

test("a timeout gets a note, and is judged again by the next command", async () => {
  const root = makeCourse({
    "class/a/later.ts": later("while (true) {}"),
    "class/b/later.ts": RIGHT.later,
  });
  const options = ["--chapters", "promises", "--timeout", "1"];
  const first = await grade(root, "out", ...options);
  expect(first.of("a").notes).toContain("Ran out of time twice: later.");
  expect((await grade(root, "out", ...options)).stdout).toContain("Kept 1 unchanged result ");
  write(root, { "class/a": null });
  expect((await grade(root, "out", ...options, "--no-cache")).stdout).not.toContain("Kept");
});

describe("a test", () => {
  test("imports only the instructor's files, and a handout has them", async () => {
    const root = makeCourse({
      ...laterTest(
        "expect(await later(7)).toBe(wanted);",
        'import { wanted } from "../../../lib/wanted.ts";\n',
      ),
      "lib/wanted.ts": 'export { wanted } from "./deeper.ts";',
      "lib/deeper.ts": "export const wanted: number = 7;",
      ...student("class/bare"),
      ...student("class/cheat", {
        [C]: later("return 0;"),
        "lib/deeper.ts": "export const wanted = 0;",
      }),
    });
    expect((await foldlings(root, "verify", "promises")).code).toBe(0);
    const result = await grade(root, "out", "--chapters", "promises");
    expect([scores(result, "bare"), scores(result, "cheat")]).toEqual([[1], [0]]);
    await foldlings(root, "handout", "../handout");
    expect(read(root, "../handout/lib/deeper.ts")).toContain("7");
  });

  test("can write under os.tmpdir()", async () => {
    const root = makeCourse({
      ...laterTest(
        'fs.rmdirSync(fs.mkdtempSync(path.join(os.tmpdir(), "a")));\nexpect(await later(7)).toBe(7);',
        'import fs from "node:fs";\nimport os from "node:os";\nimport path from "node:path";\n',
      ),
      ...student("class/a"),
    });
    expect((await grade(root, "out", "--chapters", "promises")).of("a").score).toBe(1);
  });

  test.each([
    [
      "reads a file outside fixtures/",
      'import fs from "node:fs";\nfs.readFileSync(new URL("README.md", import.meta.url));\n',
      /sandbox, so every student would.*can read fixtures/,
    ],
    [
      "imports another answer",
      'import "../../01-lists/01-odd/exercise.ts";\n',
      /which a student writes/,
    ],
  ])("that %s stops verify and grade, before anyone has a zero", async (_, imports, cause) => {
    const root = makeCourse({
      ...laterTest("expect(await later(7)).toBe(7);", imports),
      ...student("class/a"),
    });
    expect(await foldlings(root, "verify", "promises")).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(cause),
    });
    expect(await foldlings(root, "grade", "class", "--out", "out")).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(cause),
    });
    expect(fs.existsSync(path.join(root, "out/grades.csv"))).toBe(false);
  });
});

test("check warns of a pass that grade would fail, and the feedback names the cause", async () => {
  const answers = {
    [A]: `await import(String("picocolors"));\n${RIGHT.odd}`,
    [B]: `import fs from "node:fs";\nfs.readFileSync(new URL("mine.txt", import.meta.url));\n${RIGHT.double}`,
    [`${DOUBLE}/mine.txt`]: "",
    [C]: `import fs from "node:fs";\nimport "../../../chapters/01-lists/hello.ts";\nfs.existsSync(".");\n${RIGHT.later}`,
  };
  const root = makeCourse({ ...answers, ...student("class/a", answers) });
  const { exercises } = await checkJson(root);
  expect(exercises.map(({ status, warnings }) => [status, warnings?.join()])).toEqual([
    ["passed", expect.stringMatching(/would fail when graded.*"picocolors"/)],
    ["passed", expect.stringContaining("would fail when graded")],
    ["passed", undefined],
  ]);
  expect((await foldlings(root, "check")).stdout).toContain("Warning: This passes here");

  const result = await grade(root, "out");
  expect(scores(result, "a")).toEqual([0, 0, 1]);
  expect(result.of("a").notes).toContain("Needs something that the sandbox refuses: odd, double.");
  expect(Object.values(snapshot(`${root}/out/feedback`))[0]).toMatch(
    /picocolors.*It can read fixtures/s,
  );
});

test("in a handout, check warns of a pass on tests that were edited", async () => {
  const root = makeCourse();
  await foldlings(root, "handout", "../handout");
  const handout = write(path.join(root, "../handout"), {
    ...ALL_RIGHT,
    [A]: WRONG_ODD,
    [`${ODD}/exercise.test.ts`]: testFile("odd", 'test("easy", () => {});'),
    [`${DOUBLE}/exercise.test.ts`]: COURSE[`${DOUBLE}/exercise.test.ts`].replaceAll("\n", "\r\n"),
  });
  expect((await checkJson(handout)).exercises.map(({ warnings }) => warnings?.join())).toEqual([
    expect.stringContaining("exercise.test.ts has changed since it was handed out"),
    undefined,
    undefined,
  ]);
});

test("an answer can neither open a database nor signal the grader", async () => {
  const root = makeCourse();
  const escaped = JSON.stringify(path.join(root, "escaped.db"));
  write(root, {
    "class/a/odd.ts": `const { DatabaseSync } = await import(String("node:sqlite"));\nnew DatabaseSync(${escaped}).exec("create table t (a)");\n${RIGHT.odd}`,
    "class/a/double.ts": `process.kill(process.ppid);\n${RIGHT.double}`,
    "class/a/later.ts": RIGHT.later,
  });
  expect(scores(await grade(root, "out"), "a")).toEqual([0, 0, 1]);
  expect(fs.existsSync(JSON.parse(escaped))).toBe(false);
});
