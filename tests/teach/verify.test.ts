import { expect, test } from "vitest";
import { foldlings } from "../support/cli.ts";
import {
  COURSE,
  DOUBLE,
  double,
  LATER,
  later,
  makeCourse,
  ODD,
  odd,
  RIGHT,
  read,
  task,
  WRONG_ODD,
} from "../support/fixture.ts";

const LESSON = "chapters/01-lists/README.md";
const solutions = (folder) => folder.replace("exercises", "solutions");
const mistake = (fails, code) => `// Wrong.\n// Fails: ${fails}\n${code}`;

/** Each defect is a file, what it holds, and what verify must say of that file. */
async function expectCaught(defects, others = {}) {
  const root = makeCourse({
    ...Object.fromEntries(defects.map(([file, content]) => [file, content])),
    ...others,
  });
  const { code, stdout } = await foldlings(root, "verify");
  expect(code).toBe(1);
  for (const [file, , said, at = file] of defects) {
    expect(
      stdout
        .split("\n")
        .filter((line) => line.startsWith(at))
        .join("\n"),
      file,
    ).toContain(said);
  }
}

test("a sound course is clean, whatever the learner has done to their answers", async () => {
  const { code, stdout } = await foldlings(
    makeCourse({ [`${ODD}/exercise.ts`]: "while (true) {" }),
    "verify",
  );
  expect(stdout).toBe(
    "✓ The course is sound: 2 chapters, 3 exercises, 6 mistakes, 2 lesson blocks.\n",
  );
  expect(code).toBe(0);
});

test("catches each kind of wrong answer", () =>
  expectCaught([
    [`${solutions(ODD)}/starter.ts`, RIGHT.odd, ":1: This starter already passes"],
    [`${solutions(ODD)}/solution.ts`, WRONG_ODD, "does not pass: test"],
    [`${solutions(DOUBLE)}/starter.ts`, "export function (", "A starter must load"],
    [
      `${solutions(LATER)}/hidden.test.ts`,
      'import { expect, test } from "vitest";\ntest("hidden", () => expect(1).toBe(2));',
      "hidden",
      `${solutions(LATER)}/solution.ts`,
    ],
    [`${solutions(ODD)}/mistakes/right.ts`, mistake("test", RIGHT.odd), "This mistake passes"],
    [
      `${solutions(ODD)}/mistakes/other.ts`,
      mistake("test keeps the odd numbers", WRONG_ODD),
      ":2: This mistake is not rejected for its stated reason",
    ],
    [`${solutions(ODD)}/mistakes/syntax.ts`, mistake("test", odd("return (;")), "stray fault"],
    [
      `${solutions(ODD)}/mistakes/typo.ts`,
      mistake("test keeps", odd("return numbrs;")),
      "stray fault",
    ],
    [`${solutions(DOUBLE)}/mistakes/silent.ts`, double("return [];"), "begins with a comment"],
    [
      `${solutions(LATER)}/mistakes/vague.ts`,
      `// Wrong.\n${later("return 0;")}`,
      "Say how this is rejected",
    ],
  ]));

test("catches each kind of missing or stray part", () =>
  expectCaught([
    [`${ODD}/exercise.test.ts`, null, "missing"],
    [`${DOUBLE}/exercise.ts`, null, "missing"],
    [`${solutions(DOUBLE)}/solution.ts`, null, "missing"],
    ["chapters/02-promises/README.md", null, "missing"],
    [
      `${solutions(LATER)}/mistakes/zero.ts`,
      null,
      "at least 2 mistakes",
      `${solutions(LATER)}/mistakes`,
    ],
    [`${ODD}/notes.txt`, "", "stray"],
    ["exercises/extras/x.ts", "", "stray", "exercises/extras"],
    [
      "solutions/01-lists/09-orphan/solution.ts",
      "",
      "no exercise uses it",
      "solutions/01-lists/09-orphan",
    ],
    [
      "exercises/02-promises/02-odd/README.md",
      "# Odd",
      'The id "odd" is also used',
      "exercises/02-promises/02-odd",
    ],
    [
      "exercises/02-promises/01-twin/README.md",
      "# Twin",
      "shares its number",
      "exercises/02-promises/01-twin",
    ],
  ]));

test("catches each kind of faulty task", () =>
  expectCaught([
    [`${ODD}/README.md`, task("Odd", "Keep them.", "rules: [no-loops]"), 'never says "loop"'],
    [`${DOUBLE}/README.md`, task("Double", "Double.", "points: [1"), "not valid YAML"],
    [`${LATER}/README.md`, "# Later\n\nWait.\n", "two or three hints"],
  ]));

test("catches each kind of faulty lesson", () => {
  const lesson = [
    "# Lists",
    "```ts file=hello.ts\nold();\n```",
    "```text output=hello.ts\n3\n```",
    "```ts file=gone.ts\n```",
    "```ts file=hello.ts#gone\n```",
    "```text output=throws.ts\n```",
    "[away](nowhere.md)",
  ].join("\n");
  const said = [
    ":2: This block is stale",
    ":5: This block is stale",
    ":8: This block names gone.ts",
    ':10: hello.ts has no region "gone"',
    ":12: throws.ts ended with exit code 1",
    ":14: The link to nowhere.md",
  ];
  return expectCaught(
    said.map((text) => [LESSON, lesson, text]),
    { "chapters/01-lists/throws.ts": "throw new Error();" },
  );
});

test("--fix rewrites stale blocks, and never an answer that exists", async () => {
  const root = makeCourse({
    [LESSON]: COURSE[LESSON].replace("1 + 1", "old").replace("\n2\n", "\n"),
    [`${ODD}/exercise.ts`]: WRONG_ODD,
    [`${DOUBLE}/exercise.ts`]: null,
  });
  expect((await foldlings(root, "verify", "--fix")).code).toBe(0);
  expect(read(root, LESSON)).toBe(COURSE[LESSON]);
  expect(read(root, `${ODD}/exercise.ts`)).toBe(WRONG_ODD);
  expect(read(root, `${DOUBLE}/exercise.ts`)).toBe(COURSE[`${DOUBLE}/exercise.ts`]);
});

test("reads a lesson and a task saved as UTF-16 with CRLF as the clean files", async () => {
  const saved = (file) => [
    file,
    Buffer.from(`\uFEFF${COURSE[file].replaceAll("\n", "\r\n")}`, "utf16le"),
  ];
  const root = makeCourse(Object.fromEntries([LESSON, `${ODD}/README.md`].map(saved)));
  expect((await foldlings(root, "verify")).code).toBe(0);
});
