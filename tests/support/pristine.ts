import fs from "node:fs";
import path from "node:path";
import { discoverCourse, fixturesFolder, starterFile } from "../../scripts/course/course.ts";
import { REPO } from "./cli.ts";
import { tempFolder } from "./fixture.ts";

/** Puts an exercise's tests and fixtures in a folder, with the given file as its answer. */
export function copyExercise(exercise, answer, folder) {
  fs.mkdirSync(folder, { recursive: true });
  for (const part of [exercise.taskFile, exercise.testFile, fixturesFolder(exercise)].filter(
    fs.existsSync,
  )) {
    fs.cpSync(part, path.join(folder, path.basename(part)), { recursive: true });
  }
  fs.copyFileSync(answer, path.join(folder, "exercise.ts"));
}

/** A copy of the real course with every answer back at its starter, whatever a learner has done. */
export function pristineCourse() {
  const root = tempFolder();
  const parts = [
    "appendices",
    "chapters",
    "docs",
    "scripts",
    "solutions",
    "package.json",
    "tsconfig.json",
    "vitest.config.ts",
  ];
  for (const name of parts.filter((part) => fs.existsSync(path.join(REPO, part)))) {
    fs.cpSync(path.join(REPO, name), path.join(root, name), { recursive: true });
  }
  fs.symlinkSync(path.join(REPO, "node_modules"), path.join(root, "node_modules"), "junction");
  for (const exercise of discoverCourse(REPO).exercises) {
    copyExercise(
      exercise,
      starterFile(exercise),
      path.join(root, path.relative(REPO, exercise.folder)),
    );
  }
  return root;
}
