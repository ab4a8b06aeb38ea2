import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { feedbackName } from "../../scripts/grade/output/page.ts";
import { grade, student, under } from "../support/class.ts";
import { checkJson, foldlings } from "../support/cli.ts";
import {
  COURSE,
  DOUBLE,
  double,
  makeCourse,
  ODD,
  odd,
  RIGHT,
  read,
  WRONG_ODD,
  write,
} from "../support/fixture.ts";
import { snapshot } from "../support/workspace.ts";

const ANSWER = `${ODD}/exercise.ts`;
const MISTAKE = "solutions/01-lists/01-odd/mistakes/remainder.ts";
const SENTENCE = "Negative <b>odd</b> numbers are lost.";
const NOTED = `// Negative <b>odd</b>\n// numbers are lost.\n// Fails: test keeps negative ones\n${WRONG_ODD}`;
const SAME_BUG = odd("return numbers.flatMap((each) => (each % 2 > 0 ? [each] : []));");

let noted;
const courseWith = (changes) => write(makeCourse(noted), changes);
const diagnosisIn = async (root) => (await checkJson(root, "odd")).exercises[0].diagnosis;

beforeAll(async () => {
  const root = makeCourse({ [MISTAKE]: NOTED, "solutions/01-lists/01-odd/diagnoses.json": null });
  expect(await foldlings(root, "verify")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^[^\n]*warning: Learners get no diagnosis.*--fix\n$/),
  });
  await foldlings(root, "verify", "--fix");
  noted = snapshot(root);
});

test("another spelling of a known mistake gets its sentence, and another bug or a pass gets none", async () => {
  const root = courseWith({ [ANSWER]: SAME_BUG });
  expect(await diagnosisIn(root)).toBe(SENTENCE);
  expect((await foldlings(root, "check")).stdout).toContain(`Likely mistake: ${SENTENCE}`);
  for (const answer of [odd("return numbers.filter((n) => n % 2 !== 0 && n !== -3);"), RIGHT.odd])
    expect(await diagnosisIn(write(root, { [ANSWER]: answer }))).toBeUndefined();
});

test("a handout has the diagnoses, and no mistake's code", async () => {
  const root = courseWith({});
  await foldlings(root, "handout", "../week");
  const handout = write(path.join(root, "..", "week"), { [ANSWER]: SAME_BUG });
  expect(await diagnosisIn(handout)).toBe(SENTENCE);
  const holding = Object.entries(snapshot(path.join(handout, "exercises")));
  expect(holding.filter(([, text]) => text.includes("% 2 === 1"))).toEqual([]);
});

test.each([
  ["a mistake", MISTAKE, NOTED.replace("lost", "dropped")],
  ["a test", `${ODD}/exercise.test.ts`, `${COURSE[`${ODD}/exercise.test.ts`]}// More\n`],
  ["the file", "solutions/01-lists/01-odd/diagnoses.json", "{"],
])(
  "after a change to %s, nothing old is said, and verify and handout say why",
  async (_, file, text) => {
    const root = courseWith({ [ANSWER]: SAME_BUG });
    expect(await diagnosisIn(root)).toBe(SENTENCE);
    expect(await diagnosisIn(write(root, { [file]: text }))).toBeUndefined();
    const stale = expect.stringMatching(/01-odd\/diagnoses\.json.*--fix/);
    expect(await foldlings(root, "verify", "1")).toMatchObject({ code: 1, stdout: stale });
    expect(await foldlings(root, "handout", "../week")).toMatchObject({ code: 0, stderr: stale });
  },
);

test("grade tells each student, under any seed, and counts them on the class page", async () => {
  const slip = (lines) => ({
    [`${DOUBLE}/exercise.ts`]: double(`${lines}return numbers.flatMap((n) => { n * 2; });`),
  });
  const students = {
    ...student("ann", { [ANSWER]: SAME_BUG, ...slip("") }),
    ...student("bo", { [ANSWER]: WRONG_ODD, ...slip("\n\n") }),
  };
  const root = courseWith(under("class", students));
  await grade(root, "out", "--seed", "77");
  const escaped = "Negative &lt;b&gt;odd&lt;/b&gt; numbers are lost.";
  expect(read(root, `out/feedback/${feedbackName("ann")}`)).toContain(`Likely mistake: ${escaped}`);
  expect(read(root, "out/index.html")).toContain(`<td>2</td><td>odd</td><td>${escaped}`);
  expect(read(root, "out/index.html")).toContain("<td>2</td><td>double</td><td>The callback of");
});
