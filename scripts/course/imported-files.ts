import path from "node:path";
import { filesBelow, inAnyCase, isFile, readBytes } from "../system/files.ts";
import { isWithin } from "../system/paths.ts";
import { candidates, withImports } from "../verdict/imports.ts";
import { type Exercise, fixturesFolder } from "./course.ts";

/**
 * The course's files that some texts import, however indirectly, when they stand in an exercise's
 * folder. The answer is not among them, and nor is what only it imports.
 */
function importedBy(root: string, exercise: Exercise, files: readonly string[]): readonly string[] {
  const folderOf = (file: string): string =>
    isWithin(exercise.solutionFolder, file) ? exercise.folder : path.dirname(file);
  const mayBeImported = (file: string): boolean =>
    isWithin(root, file) && !isWithin(path.join(root, "solutions"), file) && isFile(file);
  const reached = withImports(files, {
    read: (file) =>
      file === exercise.answerFile && !files.includes(file) ? "" : readBytes(file)?.toString(),
    resolve: (specifier, importer) =>
      candidates(path.resolve(folderOf(importer), specifier.replace(/\?.*/, "")))
        .map((file) => inAnyCase(path.normalize(file)))
        .find(mayBeImported),
  });
  return [...reached.keys()].filter(
    (file) => file !== exercise.answerFile && !files.includes(file),
  );
}

/** What a test or its fixtures import from outside fixtures/. It is always the instructor's copy. */
export function testSupport(root: string, exercise: Exercise, test: string): readonly string[] {
  const fixtures = filesBelow(fixturesFolder(exercise)).filter((file) => /\.m?[jt]s$/.test(file));
  return importedBy(root, exercise, [test, ...fixtures]).filter(
    (file) => !isWithin(fixturesFolder(exercise), file),
  );
}

/** What a starter or a solution imports. A student may have a copy of their own. */
export function answerSupport(root: string, exercise: Exercise, answer: string): readonly string[] {
  return importedBy(root, exercise, [answer]);
}
