import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { foldlings, start } from "../support/cli.ts";
import { makeCourse, ODD, RIGHT, tempFolder } from "../support/fixture.ts";

const root = makeCourse({ [`${ODD}/exercise.ts`]: RIGHT.odd });

/** What npm 10 and 11 pass on when the shell has dropped the `--`. */
function swallowing(args, settings, cwd = root) {
  const kept = Object.entries(settings).map(([name, value]) => [`npm_config_${name}`, value]);
  const env = { npm_lifecycle_event: args[0], ...Object.fromEntries(kept) };
  return start(cwd, args, { env }).done;
}

test("the -- that pnpm passes on is not a name", async () => {
  expect(await foldlings(root, "check", "--", "odd", "-v")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("keeps negative ones ... ok"),
  });
});

test("an option that npm kept still works", async () => {
  const home = tempFolder();
  await swallowing(["init", "mine"], { empty: "true" }, home);
  expect(fs.readdirSync(path.join(home, "mine", "chapters"))).toEqual(["README.md"]);
  const { stdout } = await swallowing(["check", "odd"], { loglevel: "verbose" });
  expect(stdout).toContain("keeps negative ones ... ok");
  await swallowing(["check", "odd"], { junit: "report.xml" });
  expect(fs.existsSync(path.join(root, "report.xml"))).toBe(true);
});

test("an option that npm parted from its value stops the command, and says why", async () => {
  expect(await swallowing(["handout", "week", "1"], { chapters: "true" })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/npm kept --chapters.*npm run handout "--" --chapters/s),
  });
  expect(fs.existsSync(path.join(root, "week"))).toBe(false);
});

test("yes=true in an npmrc answers no question of ours", async () => {
  await swallowing(["reset"], { all: "true", yes: "true" });
  expect((await foldlings(root, "check", "odd")).code).toBe(0);
});
