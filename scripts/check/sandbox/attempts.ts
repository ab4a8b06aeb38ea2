import path from "node:path";
import { type Exercise, fixturesFolder, hiddenTestFile, starterFile } from "../../course/course.ts";
import { answerSupport, testSupport } from "../../course/imported-files.ts";
import { isFile } from "../../system/files.ts";
import { isWithin, relativePath } from "../../system/paths.ts";
import type { Attempt } from "../attempt.ts";

/** The student's file for a path in the course. */
export type OwnFiles = Attempt["locate"];

/** An answer's attempts at the visible tests and at the hidden ones, which never share a process. */
export interface Attempts {
  readonly visible: Attempt;
  readonly hidden?: Attempt;
}

/** Every student was given these, so an answer that imports one need not hand it in again. */
const GIVEN: RegExp = /^(chapters|exercises\/[^/]+\/[^/]+\/fixtures)\//;

/** Puts the instructor's task, tests and all that they import around anyone's answer. */
export function attemptMaker(root: string, exercise: Exercise): (own: OwnFiles) => Attempts {
  const starter = starterFile(exercise);
  const spares = answerSupport(root, exercise, starter);

  function maker(test: string): (own: OwnFiles) => Attempt {
    const inPlace = path.join(exercise.folder, path.basename(test));
    const instructors = [exercise.taskFile, starter, ...testSupport(root, exercise, test)];
    const spare = (file: string): string | undefined =>
      spares.includes(file) || GIVEN.test(relativePath(root, file)) ? file : undefined;
    return (own) => ({
      exercise,
      shownAs: exercise.answerFile,
      tests: [inPlace],
      locate(file) {
        if (file === inPlace) return test;
        if (instructors.includes(file) || isWithin(fixturesFolder(exercise), file)) return file;
        return own(file) ?? spare(file);
      },
    });
  }

  const visible = maker(exercise.testFile);
  const hidden = isFile(hiddenTestFile(exercise)) ? maker(hiddenTestFile(exercise)) : undefined;
  return (own) => ({ visible: visible(own), hidden: hidden?.(own) });
}

/** One of the course's own answers, as a student would hand it in. */
export function handedIn(root: string, exercise: Exercise, answer: string): Attempts {
  const helpers = answerSupport(root, exercise, answer);
  return attemptMaker(
    root,
    exercise,
  )((file) => (file === exercise.answerFile ? answer : helpers.find((helper) => helper === file)));
}
