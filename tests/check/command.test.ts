import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { checkJson, foldlings, start } from "../support/cli.ts";
import {
  COURSE,
  LATER,
  makeCourse,
  ODD,
  odd,
  RIGHT,
  read,
  tempFolder,
  WRONG_ODD,
  write,
} from "../support/fixture.ts";

const ANSWER = `${ODD}/exercise.ts`;
const statuses = async (root, ...args) =>
  (await checkJson(root, ...args)).exercises.map(({ status }) => status);

describe("check", () => {
  test("on an untouched course exits 0 and points to the first exercise", async () => {
    const root = makeCourse();
    const { code, stdout } = await foldlings(root, "check");
    expect(code).toBe(0);
    expect(stdout).toMatch(
      /1 lists +0\/2[\s\S]*Next: 1.1 odd[\s\S]*chapters\/01-lists\/README.md[\s\S]*01-odd\/exercise.ts[\s\S]*keeps the odd numbers[\s\S]*0 of 3 done/,
    );
    expect((await foldlings(root, "check", "--strict")).code).toBe(1);
    expect((await foldlings(root, "check", "odd")).code).toBe(1);
  });

  test("shows one problem first", async () => {
    const { code, stdout } = await foldlings(
      makeCourse({ [ANSWER]: WRONG_ODD, [`${LATER}/exercise.ts`]: RIGHT.later }),
      "check",
    );
    expect(code).toBe(1);
    expect(stdout).toBe(`   1 lists     0/2  ✗·
   2 promises  1/1  ✓

✗ 1.1 odd   exercises/01-lists/01-odd/exercise.ts:1

  keeps negative ones
    expected   [-3]
    received   []
    test       expect(odd([-3, -2])).toEqual([-3])

  1 more test fails (-v shows all).  Stuck? npm run hint

  ██████░░░░░░░░░░░░░░  1 of 3 done
`);
  });

  test("-v lists every test and closes as the book's runner does", async () => {
    const { code, stdout } = await foldlings(makeCourse(), "check", "--solutions", "-v");
    expect(code).toBe(0);
    expect(stdout.match(/ \.\.\. ok$/gm)).toHaveLength(7);
    expect(stdout).toMatch(/\nRan 7 tests in \d+\.\d{3} s\n\nOK\n$/);
  });

  test("--json prints the contract and nothing else, and --junit writes escaped XML", async () => {
    const root = makeCourse({
      [ANSWER]: `console.log("noise");\n${odd('if (numbers[0] < 0) throw new Error("<&\\u0001>");\n  return numbers.filter((n) => n % 2);')}`,
    });
    const json = await checkJson(root, "--junit", "out/report.xml");
    expect(json).toMatchObject({ format: 1, summary: { passed: 0, failed: 1, todo: 2 } });
    expect(json.exercises[0]).toMatchObject({
      id: "odd",
      chapter: "lists",
      status: "failed",
      file: ANSWER,
      tests: { passed: 2, failed: 2 },
      output: "noise\n",
    });
    expect(json.exercises[0].problems[0]).toMatchObject({ kind: "test", file: ANSWER, line: 3 });
    const xml = read(root, "out/report.xml");
    expect(xml.match(/<test(?![^>]* time="\d)/g)).toBeNull();
    expect(xml).toContain(
      '<testsuite name="lists.odd" tests="4" failures="2" errors="0" skipped="0" time=',
    );
    expect(xml).toContain("Error: &lt;&amp;\\u0001&gt;");
  });

  test("takes ids, chapters, numbers and paths, from a subfolder of an oddly named course", async () => {
    const inside = path.join(
      makeCourse({}, "mön cours [2] (new) #1 100%"),
      "exercises",
      "01-lists",
    );
    const ids = async (...names) =>
      (await checkJson(inside, "--solutions", ...names)).exercises.map(
        ({ id, status }) => `${id} ${status}`,
      );
    expect(await ids()).toEqual(["odd passed", "double passed", "later passed"]);
    expect(await ids("2.1", "ODD")).toEqual(["odd passed", "later passed"]);
    expect(await ids("promises", "02-double/exercise.ts")).toEqual([
      "double passed",
      "later passed",
    ]);
    expect(await ids(".")).toEqual(["odd passed", "double passed"]);
  });

  test("prints no escape codes to a pipe, whatever the answer prints", async () => {
    const root = makeCourse({
      [ANSWER]: `console.log("\\u001b[31mred\\u001b[2J");\nconst n: string = 1;\n${WRONG_ODD}`,
    });
    const { stdout } = await start(root, ["check", "-v"], { env: { FORCE_COLOR: "1" } }).done;
    expect(stdout).toContain("red");
    expect(stdout).not.toContain("\u001b");
  });

  test("ignores the litter of editors and systems", async () => {
    const litter = [
      ".DS_Store",
      "__MACOSX/01-lists/x",
      "01-lists/01-odd~/x",
      "01-lists/01-odd/.exercise.ts.swp",
      "01-lists/01-odd/exercise.ts~",
    ];
    const root = makeCourse(
      Object.fromEntries(litter.map((name) => [`exercises/${name}`, "junk"])),
    );
    expect(await statuses(root)).toEqual(["todo", "todo", "todo"]);
    expect((await foldlings(root, "verify")).code).toBe(0);
  });

  test.each([
    ["a near miss", {}, ["doubel"], "Did you mean double?"],
    ["a bad timeout", {}, ["--timeout", "soon"], "Give a number"],
    ["an unknown flag", {}, ["--wat"], "--wat"],
    [
      "missing tests",
      { [`${ODD}/exercise.test.ts`]: null },
      [],
      "exercise.test.ts: This part of the course is missing",
    ],
    [
      "an unknown rule",
      { [`${ODD}/README.md`]: "---\nrules: [no-fun]\n---\n# Odd\n" },
      [],
      'README.md:2: In the front matter, "rules"',
    ],
    [
      "a repeated id",
      { "exercises/02-promises/02-odd/README.md": "# Odd" },
      [],
      'The id "odd" is also used',
    ],
  ])("exits 2 on %s", async (_, changes, args, message) => {
    expect(await foldlings(makeCourse(changes), "check", ...args)).toMatchObject({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });

  test("exits 2 outside a course", async () => {
    expect(await foldlings(tempFolder(), "check")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("There is no course"),
    });
  });
});

describe("the cache", () => {
  const runId = async (root, ...args) =>
    (await checkJson(root, "odd", ...args)).exercises[0].output;

  test("serves an unchanged answer, and nothing else", async () => {
    const root = makeCourse({ [ANSWER]: `console.log(Math.random());\n${RIGHT.odd}` });
    const ids = [await runId(root)];
    expect(await runId(root)).toBe(ids[0]);
    ids.push(await runId(root, "--no-cache"));
    for (const file of [
      `${ODD}/exercise.test.ts`,
      `${ODD}/README.md`,
      `${ODD}/fixtures/data.txt`,
    ]) {
      ids.push(await runId(write(root, { [file]: `${COURSE[file]}\n` })));
    }
    ids.push(await runId(root, "--timeout", "9"));
    expect(new Set(ids).size).toBe(ids.length);
  });

  test("notices a helper that is created, edited or deleted, even one that holds only types", async () => {
    const root = makeCourse({
      [ANSWER]:
        'import type { N } from "../../types";\nimport { odd as keep } from "./helper.ts";\nexport const odd: (xs: readonly N[]) => N[] = keep;',
    });
    const statusAfter = async (changes) => (await statuses(write(root, changes), "odd"))[0];
    expect(await statusAfter({ "exercises/types.ts": "export type N = number;" })).toBe("failed");
    expect(await statusAfter({ [`${ODD}/helper.ts`]: RIGHT.odd })).toBe("passed");
    expect(await statusAfter({ [`${ODD}/helper.ts`]: WRONG_ODD })).toBe("failed");
    expect(
      await statusAfter({
        [`${ODD}/helper.ts`]: RIGHT.odd,
        "exercises/types.ts": "export type N = string;",
      }),
    ).toBe("failed");
    expect(await statusAfter({ "exercises/types.ts": "export type N = number;" })).toBe("passed");
    expect(await statusAfter({ [`${ODD}/helper.ts`]: null })).toBe("failed");
  });

  test("that is damaged, newer, half written or unwritable does not stop a check", async () => {
    const root = makeCourse({ [ANSWER]: WRONG_ODD });
    await statuses(root, "odd");
    const cache = read(root, ".foldlings/cache.jsonl");
    for (const damage of [
      cache.slice(0, 200),
      cache.replace('"failed"', '"passed"'),
      '{"format":99}\n[]',
    ]) {
      expect(await statuses(write(root, { ".foldlings/cache.jsonl": damage }), "odd")).toEqual([
        "failed",
      ]);
    }
    // A file in the folder's place stops even a user who may write anywhere.
    fs.rmSync(path.join(root, ".foldlings"), { recursive: true });
    expect(await statuses(write(root, { ".foldlings": "in the way" }), "odd")).toEqual(["failed"]);
    expect(read(root, ANSWER)).toBe(WRONG_ODD);
  });

  test("is shared safely by two commands at once", async () => {
    const root = makeCourse({ [ANSWER]: RIGHT.odd });
    const both = await Promise.all([statuses(root), statuses(root)]);
    expect([...both, await statuses(root)]).toEqual(Array(3).fill(["passed", "todo", "todo"]));
  });
});
