import { execFileSync } from "node:child_process";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";

const course = path.resolve(fileURLToPath(new URL("../..", import.meta.url)));
const folder = path.join(course, "chapters", "02-path-discovery");

/** The lines that an example prints, without blank ones or the spaces that align them. */
function run(example: string, cwd: string = course): string[] {
  const script = path.relative(cwd, path.join(course, "chapters", example));
  return execFileSync(process.execPath, ["--import", "tsx", script], { cwd, encoding: "utf8" })
    .split(/\r?\n/)
    .filter((line) => line !== "")
    .map((line) => line.replace(/: +/, ": "));
}

const whereabouts = [
  "name: full-path.ts",
  `folder: ${folder}`,
  `full path: ${path.join(folder, "full-path.ts")}`,
];

describe("Dive Into Python, in chapters 1 and 2", { timeout: 60_000 }, () => {
  test("16.3 a script prints its name, folder and full path", () => {
    expect(run("02-path-discovery/full-path.ts")).toEqual(whereabouts);
  });

  test("16.4 paths resolve from the working directory, and are tidied", () => {
    expect(run("02-path-discovery/resolve.ts")).toEqual([
      '"" is /home/you',
      '".ssh" is /home/you/.ssh',
      '"/home/you/.ssh" is /home/you/.ssh',
      '".ssh/../foo/" is /home/you/foo',
    ]);
  });

  test("16.5 the full path is the same however the script was started", () => {
    const starts = ["By its full path", "By a relative path", "By its bare name"];
    expect(run("02-path-discovery/three-starts.ts")).toEqual(
      starts.flatMap((title) => [title, ...whereabouts]),
    );
  });

  test("16.6 the working directory follows the user, and the script's folder does not", () => {
    for (const cwd of [course, folder]) {
      expect(run("02-path-discovery/which-folder.ts", cwd)).toEqual([
        `working directory: ${cwd}`,
        `script's folder: ${folder}`,
        "config found: true",
      ]);
    }
  });

  test("16.12 a lambda turns romantest.py into romantest", () => {
    expect(run("01-lambda/module-name.ts")).toEqual(["romantest", "pluraltest"]);
  });
});
