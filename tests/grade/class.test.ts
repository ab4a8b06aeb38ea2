import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { ALL_RIGHT, grade, student, zip } from "../support/class.ts";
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
  starter,
  testFile,
  WRONG_ODD,
  write,
} from "../support/fixture.ts";

const [A, B, C] = [ODD, DOUBLE, LATER].map((folder) => `${folder}/exercise.ts`);
// Windows allows neither quotes nor angle brackets in a file's name.
const ODD_NAME = process.platform === "win32" ? "=1+1, é 'x' &lt;b" : `=1+1, é "x" <img src=x>`;
const touching = (action, right) => `import fs from "node:fs";\n${action};\n${right}`;

let root;
let result;
const scores = (name) => result.of(name).exercises.map(({ score }) => score);
const reasons = (name) =>
  result.of(name).exercises.map(({ problems }) => JSON.stringify(problems[0] ?? null));

beforeAll(async () => {
  root = makeCourse({
    // The instructor has solved one in place, and tests one further in secret.
    [B]: RIGHT.double,
    "solutions/02-promises/01-later/hidden.test.ts": testFile(
      "later",
      'test("a secret", async () => {\n  expect(await later(8)).toBe(8);\n});',
    ),
  });
  const at = (name) => JSON.stringify(path.join(root, name));
  write(root, {
    ...student("class/right"),
    ...student(`class/${ODD_NAME}`, {
      [A]: odd('throw new Error("</dd><script>alert(1)</script>");'),
      [B]: starter(double),
    }),
    ...student("class/broken", { [B]: "export function (", [C]: null }),
    ...student("class/loops", { [A]: odd("while (true) {}") }),
    ...student("class/edited", {
      [A]: WRONG_ODD,
      [`${ODD}/exercise.test.ts`]: testFile("odd", 'test("easy", () => {});'),
      [B]: double("return numbers.map((n) => n * 2);"),
      [`${DOUBLE}/README.md`]: "# No rules",
      [C]: `const n: string = 1;\n${RIGHT.later}`,
      "tsconfig.json": '{ "compilerOptions": { "noCheck": true } }',
    }),
    ...student("class/reads", {
      [A]: touching(`fs.readFileSync(${at("solutions/01-lists/01-odd/solution.ts")})`, RIGHT.odd),
      [B]: touching(`fs.readFileSync(${at(`class/right/${B}`)})`, RIGHT.double),
      [C]: touching(`fs.writeFileSync(${at("escaped")}, "")`, RIGHT.later),
    }),
    ...student("class/imports", {
      [A]: 'export { odd } from "../../../solutions/01-lists/01-odd/solution.ts";',
      [B]: `export const { double } = await import(String(${at(`class/right/${B}`)}));`,
      [C]: `export { later } from "../../../../right/${C}";`,
    }),
    ...student("class/helpers", {
      [A]: 'export { odd } from "../../../lib/odd.ts";',
      "lib/odd.ts": RIGHT.odd,
      [B]: touching(
        'fs.writeFileSync("mine", "");\nif (process.env.HOME ?? process.env.npm_config_cache) throw 1',
        RIGHT.double,
      ),
      [C]: later("return 7;"),
    }),
    "class/nested.zip": zip({
      ...student("course-main"),
      "__MACOSX/course-main/exercises/a/1-b/exercise.ts": "",
    }),
    "class/renumbered.zip": zip({
      "exercises\\05-old\\09-odd\\exercise.ts": RIGHT.odd,
      [B]: `${RIGHT.double}//${"x".repeat(2 ** 21)}`,
    }),
    "class/climbs.zip": zip({ ...ALL_RIGHT, "../../climbed.ts": "" }),
    "class/cut.zip": zip(ALL_RIGHT).slice(0, 99),
    "class/essay.pdf": "%PDF",
    "class/.DS_Store": "",
  });
  fs.mkdirSync(path.join(root, "class/linked"));
  fs.symlinkSync(
    path.join(root, "class/right/exercises"),
    path.join(root, "class/linked/exercises"),
    "junction",
  );
  result = await grade(root, "out", "--timeout", "4");
});

test("everyone gets a row, and points come from the task", () => {
  expect(result.book.students).toHaveLength(14);
  expect(result.of("right")).toMatchObject({ score: 4, max: 4 });
  expect(result.stderr).toContain("graded 14 of 14");
});

test("a loop, a syntax error or a missing file costs only that exercise, with the reason", () => {
  expect([scores("loops"), scores("broken")]).toEqual([
    [0, 2, 1],
    [1, 0, 0],
  ]);
  expect([reasons("loops")[0], ...reasons("broken").slice(1)].join()).toMatch(
    /"timeout".*"syntax".*no exercise.ts/,
  );
});

test("the instructor's tests, rules and config are used", () => {
  expect(result.of("edited").exercises.map(({ problems }) => problems[0].kind)).toEqual([
    "test",
    "rule",
    "type",
  ]);
});

test("reading a solution or another submission, or writing outside, is refused", () => {
  expect([...scores("reads"), ...scores("imports"), ...scores("linked")]).toEqual(Array(9).fill(0));
  for (const reason of reasons("reads")) expect(reason).toContain("restricted");
  expect(fs.existsSync(path.join(root, "escaped"))).toBe(false);
});

test("helpers and the scratch folder work, the environment is empty, and hidden tests run", () => {
  expect(scores("helpers")).toEqual([1, 2, 0]);
  expect(result.of("helpers").exercises[2].failedTests).toEqual(["a secret"]);
});

test("a zip is graded through an extra folder or old numbers, and a bad one is refused by name", () => {
  expect([scores("nested"), scores("renumbered")]).toEqual([
    [1, 2, 1],
    [1, 0, 0],
  ]);
  expect(reasons("renumbered")[1]).toContain("limit of 1 MB");
  expect(result.stdout).toMatch(
    /Refused climbs: The path "..\/..\/climbed.ts" climbs out.*\nRefused cut: .*\nRefused essay.pdf/,
  );
  expect(result.of("climbs").score).toBe(0);
});

test("a name or a message stays text in the CSV, the XML and the pages", () => {
  const [header, first] = read(root, "out/grades.csv").split("\r\n");
  expect(header).toBe("\uFEFFstudent,score,max,odd,double,later");
  expect(first).toBe(`"'${ODD_NAME.replaceAll('"', '""')}",1,4,0,0,1`);
  const pages = fs.readdirSync(path.join(root, "out/feedback")).map((name) => `feedback/${name}`);
  expect(pages).toHaveLength(14);
  for (const name of ["index.html", "junit.xml", ...pages])
    expect(read(root, `out/${name}`)).not.toMatch(/<img|<script/);
  expect(result.of(ODD_NAME).exercises[1].status).toBe("todo");
});

test("the instructor's files are as they were", () => {
  expect(read(root, A)).toBe(COURSE[A]);
});
