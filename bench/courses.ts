import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type Course, loadCourse, solutionFile } from "../scripts/course/course.ts";
import { filesBelow, readText, writeFile } from "../scripts/system/files.ts";
import { toolPath } from "../scripts/system/tool.ts";
import { createWorkspace } from "../scripts/workspace/create.ts";
import type { Command } from "./measure.ts";

export async function withScratch<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "foldlings-bench-")));
  return use(folder).finally(() =>
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }),
  );
}

export function foldlings({ root }: Course, ...args: readonly string[]): Command {
  return { cwd: root, args: [toolPath("scripts", "launch.cjs"), ...args] };
}

export function vitest({ root }: Course, ...args: readonly string[]): Command {
  return { cwd: root, args: [toolPath("node_modules", "vitest", "vitest.mjs"), ...args] };
}

/** A copy of this course, with the starters in place. */
export function freshCourse(root: string): Course {
  createWorkspace(root);
  fs.symlinkSync(toolPath("node_modules"), path.join(root, "node_modules"), "junction");
  return loadCourse(root);
}

/** A copy in which every answer is the solution, so that vitest and the checker do the same work. */
export function solvedCourse(root: string): Course {
  const course = freshCourse(root);
  for (const exercise of course.exercises)
    fs.copyFileSync(solutionFile(exercise), exercise.answerFile);
  return course;
}

/** A solved course with every chapter ten times over, under new numbers and ids. */
export function tenfoldCourse(root: string): Course {
  const { chapters, exercises } = solvedCourse(root);
  const names = [...chapters, ...exercises].map(({ folder }) => path.basename(folder));
  const folderName = new RegExp(`(?<![\\w-])(${names.join("|")})(?![\\w-])`, "g");
  const files = ["chapters", "exercises", "solutions"].flatMap((top) =>
    chapters.flatMap(({ folder }) => filesBelow(path.join(root, top, path.basename(folder)))),
  );
  for (let copy = 1; copy < 10; copy++) {
    const rename = (text: string): string => text.replace(folderName, `${copy}$1-copy${copy}`);
    for (const file of files) {
      const target = path.join(root, rename(path.relative(root, file)));
      // A different text for each copy, so that nothing can be shared between them.
      const mark = file.endsWith(".ts") ? `// Copy ${copy}.\n` : "";
      writeFile(
        target,
        /\.(md|ts)$/.test(file) ? rename(readText(file)) + mark : fs.readFileSync(file),
      );
    }
  }
  return loadCourse(root);
}
