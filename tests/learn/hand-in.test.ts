import fs from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { gradeFrom } from "../support/class.ts";
import { foldlings } from "../support/cli.ts";
import { DOUBLE, makeCourse, ODD, RIGHT, WRONG_ODD } from "../support/fixture.ts";
import { snapshot } from "../support/workspace.ts";

test("hand-in zips the started answers and their helpers, says so, and grade takes it", async () => {
  const work = {
    [`${ODD}/exercise.ts`]: 'export const { odd } = await import("../../../lib/" + "größe.ts");',
    [`${DOUBLE}/exercise.ts`]: 'import "./twice.ts";\nexport function (',
    [`${DOUBLE}/twice.ts`]: "",
    "lib/größe.ts": RIGHT.odd,
  };
  const root = makeCourse({ ...work, [`${ODD}/scratch.ts`]: "", "answers.zip": "from the book" });
  const { stdout } = await foldlings(root, "hand-in");
  expect(Object.keys(unzipSync(fs.readFileSync(path.join(root, "answers.zip"))))).toEqual(
    Object.keys(work),
  );
  expect(stdout).toMatch(
    /✓ 1\.1 odd.*✗ 1\.2 double.*twice\.ts.*2 answers \(1 passing, 1 failing\) and 2 helpers.*not in it: later/s,
  );

  await foldlings(root, "hand-in");
  expect(Object.values(snapshot(`${root}/.foldlings/backups`))).toEqual(["from the book"]);
  expect((await gradeFrom(root, "answers.zip", "out")).of("answers").score).toBe(1);
});

test.each(["solutions/01-lists/01-odd/diagnoses.json", `${ODD}/.diagnoses.json`])(
  "%s and the mistakes, which a failing answer's verdict reads, are not handed in",
  async (diagnoses) => {
    const root = makeCourse({
      [`${ODD}/exercise.ts`]: WRONG_ODD,
      [diagnoses]: '{ "format": 1, "mistakes": [] }',
      "solutions/01-lists/01-odd/mistakes/other.ts": WRONG_ODD,
    });
    expect((await foldlings(root, "hand-in")).stdout).toContain("and 0 helpers");
  },
);

test.each([
  [[], "nothing to hand in"],
  [["--out", `${ODD}/exercise.ts`], "ends in .zip"],
])("hand-in %j is refused", async (args, message) => {
  expect(await foldlings(makeCourse(), "hand-in", ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
