import path from "node:path";
import { distance } from "fastest-levenshtein";
import { UserError } from "../system/errors.ts";
import { isWithin, userPath } from "../system/paths.ts";
import type { Chapter, Course, Exercise } from "./course.ts";

function normalise(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/(^|\.)0+(?=\d)/g, "$1");
}

function namesOf(item: Chapter | Exercise): readonly string[] {
  return [item.id, String(item.number), path.basename(item.folder)].map(normalise);
}

function chapterNamed(course: Course, name: string): Chapter | undefined {
  return course.chapters.find((chapter) => namesOf(chapter).includes(normalise(name)));
}

function exercisesAt(course: Course, target: string): readonly Exercise[] {
  if (!isWithin(course.root, target)) return [];
  return course.chapters.flatMap((chapter) =>
    chapter.exercises.filter(
      (exercise) =>
        isWithin(chapter.folder, target) ||
        [exercise.folder, exercise.solutionFolder].some(
          (folder) => isWithin(folder, target) || isWithin(target, folder),
        ),
    ),
  );
}

function exercisesNamed(course: Course, name: string): readonly Exercise[] {
  const exercise = course.exercises.find((each) => namesOf(each).includes(normalise(name)));
  if (exercise) return [exercise];
  const chapter = chapterNamed(course, name);
  if (chapter) return chapter.exercises;
  // A bare word is a path only when it names a folder above the exercises, not one within them.
  const isPath = /[\\/]|^\.+$|\.(ts|md)$|^(exercises|solutions)$/.test(name);
  const found = (isPath ? [userPath(name), path.resolve(course.root, name)] : [])
    .map((target) => exercisesAt(course, target))
    .find((exercises) => exercises.length > 0);
  if (found) return found;
  throw unknownName("exercise or chapter", name, [...course.exercises, ...course.chapters]);
}

function unknownName(what: string, name: string, items: readonly { id: string }[]): UserError {
  const wanted = normalise(name);
  const near = items
    .map(({ id }) => ({
      id,
      gap: wanted.length > 2 && id.includes(wanted) ? 1 : distance(id, wanted),
    }))
    .filter(({ gap }) => gap <= Math.max(2, wanted.length / 3))
    .sort((a, b) => a.gap - b.gap)
    .slice(0, 3)
    .map(({ id }) => id);
  const suggestion = near.length > 0 ? ` Did you mean ${near.join(" or ")}?` : "";
  return new UserError(
    `No ${what} is called "${name}".${suggestion}\nTo see them all: npm run list`,
  );
}

/** The exercises that the names stand for, in course order. No names means all of them. */
export function selectExercises(course: Course, names: readonly string[]): readonly Exercise[] {
  if (names.length === 0) return course.exercises;
  const chosen = new Set(names.flatMap((name) => exercisesNamed(course, name)));
  if (chosen.size === 0) {
    throw new UserError(
      `There are no exercises in ${names.join(", ")}. To see them all: npm run list`,
    );
  }
  return course.exercises.filter((exercise) => chosen.has(exercise));
}

export function selectExercise(course: Course, name: string): Exercise {
  const [first, ...others] = selectExercises(course, [name]);
  if (first && others.length === 0) return first;
  throw new UserError(`"${name}" has several exercises. Name one of them, such as ${first?.id}.`);
}

/** The chapters that names, lists such as `1,3` and ranges such as `1-7` stand for. None means all. */
export function selectChapters(course: Course, names: readonly string[]): readonly Chapter[] {
  if (names.length === 0) return course.chapters;
  const one = (name: string): Chapter => {
    const chapter = chapterNamed(course, name);
    if (chapter) return chapter;
    throw unknownName("chapter", name, course.chapters);
  };
  const chosen = names
    .flatMap((name) => name.split(","))
    .flatMap((name) => {
      const [, from, to] = /^(\d+)-(\d+)$/.exec(name.trim()) ?? [];
      if (from === undefined || to === undefined) return [one(name)];
      const ends = [one(from).number, one(to).number];
      return course.chapters.filter(
        ({ number }) => number >= Math.min(...ends) && number <= Math.max(...ends),
      );
    });
  return course.chapters.filter((chapter) => chosen.includes(chapter));
}
