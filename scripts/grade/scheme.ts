import { type Attempts, attemptMaker, type OwnFiles } from "../check/sandbox/attempts.ts";
import {
  type Chapter,
  type Course,
  type Exercise,
  fixturesFolder,
  hiddenTestFile,
  starterFile,
} from "../course/course.ts";
import { knownMistakes } from "../course/diagnoses.ts";
import { answerSupport, testSupport } from "../course/imported-files.ts";
import { readTask } from "../course/task.ts";
import { UserError } from "../system/errors.ts";
import { filesBelow, readBytes, readText, readTextIfAny } from "../system/files.ts";
import { hashOf } from "../system/hash.ts";
import type { GradedExercise } from "./gradebook.ts";
import type { Known } from "./work/claims.ts";

export interface Item extends Known {
  readonly exercise: Exercise;
  readonly listing: GradedExercise;
  readonly attemptsOf: (own: OwnFiles) => Attempts;
}

/** What a class is marked against. */
export interface Scheme {
  readonly root: string;
  readonly items: readonly Item[];
  /** The whole course, so that work for another chapter is recognised as that. */
  readonly known: readonly Known[];
  /** The same on every machine, so that shards can be shown to have used one course. */
  readonly hash: string;
  /** Of what a handout does not hold: the solutions, the mistakes and the hidden tests. */
  readonly secret: string;
  /** A hash of them. They change what a student is told, and never a mark. */
  readonly diagnoses: string;
}

/** With its line ends as git stores them, whichever it checked out. */
function contentHash(file: string): string {
  return hashOf(readBytes(file)?.toString("latin1").replaceAll("\r\n", "\n") ?? "");
}

function partsOf(root: string, exercise: Exercise): unknown {
  const [starter, hidden] = [starterFile(exercise), hiddenTestFile(exercise)];
  return [
    [exercise.taskFile, exercise.testFile, starter].map((file) => readText(file)),
    readTextIfAny(hidden),
    [
      ...filesBelow(fixturesFolder(exercise)),
      ...[exercise.testFile, hidden].flatMap((test) => testSupport(root, exercise, test)),
      ...answerSupport(root, exercise, starter),
    ].map(contentHash),
  ];
}

function knownOf(exercise: Exercise): Known {
  const { id, chapter } = exercise;
  return { id, chapter, starter: readTextIfAny(starterFile(exercise)) ?? "" };
}

export function gradedExercises(chapters: readonly Chapter[]): readonly Exercise[] {
  const exercises = chapters.flatMap((chapter) => chapter.exercises);
  if (exercises.length > 0) return exercises;
  throw new UserError("There are no exercises to grade. To see the chapters: npm run list");
}

export function schemeOf(course: Course, exercises: readonly Exercise[]): Scheme {
  const { root } = course;
  const items = exercises.map((exercise) => {
    const [{ id, number, chapter }, { title, points }] = [exercise, readTask(exercise)];
    const listing = { id, number, chapter, title, points };
    return { ...knownOf(exercise), exercise, listing, attemptsOf: attemptMaker(root, exercise) };
  });
  const withheld = exercises.flatMap(({ solutionFolder }) => filesBelow(solutionFolder));
  return {
    root,
    items,
    known: course.exercises.map(knownOf),
    hash: hashOf(JSON.stringify(exercises.map((exercise) => partsOf(root, exercise)))),
    secret: hashOf(withheld.map(contentHash).join()),
    diagnoses: hashOf(JSON.stringify(exercises.map((exercise) => knownMistakes(exercise)))),
  };
}

/** The same wherever the course is, and unknown to whoever has only a handout. */
export function defaultSeed({ secret }: Scheme): number {
  return Buffer.from(secret, "base64url").readUInt32BE() >>> 1;
}
