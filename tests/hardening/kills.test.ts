import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ALL_RIGHT, student } from "../support/class.ts";
import { foldlings, start } from "../support/cli.ts";
import { makeCourse, ODD, read, WRONG_ODD } from "../support/fixture.ts";
import { workspaceAndRelease } from "../support/releases.ts";
import { snapshot } from "../support/workspace.ts";

const PRELOAD = `--require ${JSON.stringify(fileURLToPath(new URL("kill-at.cjs", import.meta.url)))}`;
const killedAt = (change, root, args) =>
  start(root, args, { env: { NODE_OPTIONS: PRELOAD, KILL_AT: String(change) } }).done;

/** Runs a command whole, then again from the same start, killed at some seeded moments. */
async function forEachKill(count, setUp, check) {
  const whole = setUp();
  const changes = Number(
    /changes: (\d+)/.exec((await killedAt(0, whole.root, whole.args)).stderr)[1],
  );
  const length = process.env.EVERY_KILL ? changes : Math.min(count, changes);
  const all = Array.from({ length: changes }, (_, index) => index + 1);
  const [moments] = fc.sample(
    fc.shuffledSubarray(all, { minLength: length, maxLength: length }),
    1,
  );
  for (const moment of moments) {
    const run = setUp();
    expect((await killedAt(moment, run.root, run.args)).code).not.toBe(0);
    await check(run, whole.root);
  }
}

test("a killed reset leaves each answer in place, or one undo away", () =>
  forEachKill(
    6,
    () => ({ root: makeCourse(ALL_RIGHT), args: ["reset", "--all", "--yes"] }),
    async ({ root }) => {
      await foldlings(root, "reset", "--undo");
      expect(snapshot(root)).toMatchObject(ALL_RIGHT);
    },
  ));

test("a killed update loses no work, and running it again finishes it", () =>
  forEachKill(
    6,
    () => {
      const { workspace, source } = workspaceAndRelease();
      return { root: workspace, args: ["update", "--from", source] };
    },
    async ({ root, args }, whole) => {
      const work = [
        WRONG_ODD,
        "my helper",
        "my shared helper",
        "my retired answer",
        "my experiment",
      ];
      expect(Object.values(snapshot(root))).toEqual(expect.arrayContaining(work));
      expect((await foldlings(root, ...args)).code).toBe(0);
      const course = (folder) =>
        Object.entries(snapshot(folder)).filter(([name]) => !name.includes("foldlings"));
      expect(course(root)).toEqual(course(whole));
      expect(Object.values(snapshot(root))).toEqual(expect.arrayContaining(work));
    },
  ));

test("a killed grade resumes to the same gradebook", () =>
  forEachKill(
    2,
    () => ({
      root: makeCourse({
        ...student("class/a"),
        ...student("class/b", { [`${ODD}/exercise.ts`]: WRONG_ODD }),
      }),
      args: ["grade", "class", "--out", "out"],
    }),
    async ({ root, args }, whole) => {
      const finished = Object.keys(snapshot(`${root}/out`)).filter((name) =>
        /^\.progress.\w/.test(name),
      ).length;
      const { stdout } = await foldlings(root, ...args);
      expect(Number(/Kept (\d)/.exec(stdout)?.[1] ?? 0)).toBe(finished);
      expect(read(root, "out/grades.json")).toBe(read(whole, "out/grades.json"));
    },
  ));
