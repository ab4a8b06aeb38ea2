import path from "node:path";
import {
  type Chapter,
  type Course,
  duplicateIds,
  type Exercise,
  mistakesFolder,
  solutionFile,
  starterFile,
} from "../../course/course.ts";
import { mistakeFiles } from "../../course/diagnoses.ts";
import { ID, isHollow, type NumberedFolder, numberedFolders } from "../../course/folders.ts";
import { leftoverWarnings } from "../../course/leftovers.ts";
import { FileError } from "../../system/errors.ts";
import { isFile, namesIn } from "../../system/files.ts";
import { relativePath } from "../../system/paths.ts";
import { unless } from "./defects.ts";

const MIN_MISTAKES: number = 2;

function strays(
  folder: string,
  belongs: (name: string) => boolean,
  expected: string,
): readonly FileError[] {
  return namesIn(folder)
    .filter((name) => !belongs(name))
    .map(
      (name) =>
        new FileError(
          path.join(folder, name),
          `This is stray: only ${expected} belong here. Move or remove it.`,
        ),
    );
}

function filledFolders(parent: string): readonly NumberedFolder[] {
  return numberedFolders(parent).filter((folder) => !isHollow(folder));
}

function numberingDefects(parent: string): readonly FileError[] {
  const folders = filledFolders(parent);
  const clash = (folder: NumberedFolder): NumberedFolder | undefined =>
    folders
      .slice(0, folders.indexOf(folder))
      .find(({ number, id }) => number === folder.number || id === folder.id);
  return [
    ...strays(
      parent,
      (name) =>
        /^(README\.md|tsconfig\.json)$/.test(name) ||
        numberedFolders(parent).some((folder) => path.basename(folder.path) === name),
      "folders named like 01-some-id",
    ),
    ...folders.flatMap((folder) => [
      ...unless(
        ID.test(folder.id),
        folder.path,
        "An id is lower-case words joined by hyphens. Rename this folder.",
      ),
      ...unless(
        !clash(folder),
        folder.path,
        `This shares its number or id with ${path.basename(clash(folder)?.path ?? "")}. Rename one of them.`,
      ),
    ]),
  ];
}

/** Faults in the top folders, which belong to no one chapter. */
export function courseDefects(course: Course): readonly FileError[] {
  const top = (name: string): string => path.join(course.root, name);
  const orphans = numberedFolders(top("solutions")).flatMap((group) => [
    ...numberingDefects(group.path),
    ...filledFolders(group.path).flatMap((folder) =>
      unless(
        course.exercises.some(({ solutionFolder }) => solutionFolder === folder.path),
        folder.path,
        "This is stray: no exercise uses it. Add the exercise, or remove this.",
      ),
    ),
  ]);
  const misnumbered = filledFolders(top("exercises")).flatMap((group) => {
    const name = path.basename(course.chapters.find(({ id }) => id === group.id)?.folder ?? "");
    return unless(
      name === path.basename(group.path),
      group.path,
      `Its lesson is in chapters/${name}. Give both the same name.`,
    );
  });
  return [
    ...["chapters", "exercises", "solutions"].map(top).flatMap(numberingDefects),
    ...leftoverWarnings(course),
    ...orphans,
    ...misnumbered,
  ];
}

export function missingParts(exercise: Exercise): readonly FileError[] {
  return [
    exercise.taskFile,
    exercise.testFile,
    starterFile(exercise),
    solutionFile(exercise),
  ].flatMap((file) =>
    unless(isFile(file), file, "This part of the exercise is missing. Create it."),
  );
}

function exerciseDefects(course: Course, exercise: Exercise): readonly FileError[] {
  const { folder, solutionFolder, answerFile } = exercise;
  const mirror = path.join(
    course.root,
    "solutions",
    path.relative(path.join(course.root, "exercises"), folder),
  );
  const only = (where: string, names: readonly string[]): readonly FileError[] =>
    strays(where, (name) => names.includes(name), names.join(", "));
  return [
    ...missingParts(exercise),
    ...unless(
      isFile(answerFile),
      answerFile,
      "This file is missing. Copy the starter with: npm run verify -- --fix",
    ),
    ...unless(
      !course.chapters.some(({ id }) => id === exercise.id),
      folder,
      `A chapter also has the id "${exercise.id}". Rename one of them.`,
    ),
    ...unless(
      solutionFolder === mirror,
      solutionFolder,
      `This should mirror its exercise. Move it to ${relativePath(course.root, mirror)}.`,
    ),
    ...unless(
      mistakeFiles(exercise).length >= MIN_MISTAKES,
      mistakesFolder(exercise),
      `An exercise needs at least ${MIN_MISTAKES} mistakes. Add a wrong answer that a learner would write.`,
    ),
    ...only(folder, ["README.md", "exercise.ts", "exercise.test.ts", "fixtures"]),
    ...only(solutionFolder, [
      "starter.ts",
      "solution.ts",
      "hidden.test.ts",
      "mistakes",
      "diagnoses.json",
    ]),
    ...strays(mistakesFolder(exercise), (name) => name.endsWith(".ts"), ".ts files"),
  ];
}

export function chapterDefects(course: Course, chapter: Chapter): readonly FileError[] {
  return [
    ...numberingDefects(path.join(course.root, "exercises", path.basename(chapter.folder))),
    ...duplicateIds(course).filter(({ file }) =>
      chapter.exercises.some(({ folder }) => folder === file),
    ),
    ...chapter.exercises.flatMap((exercise) => exerciseDefects(course, exercise)),
  ];
}
