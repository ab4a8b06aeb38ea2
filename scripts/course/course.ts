import path from "node:path";
import { FileError, UserError } from "../system/errors.ts";
import { isFile, isFolder, namesIn } from "../system/files.ts";
import { findUp, relativePath } from "../system/paths.ts";
import { isHollow, type NumberedFolder, numberedFolders, withoutLeftovers } from "./folders.ts";

export interface Exercise {
  readonly id: string;
  /** Such as `3.1`. */
  readonly number: string;
  readonly chapter: string;
  readonly folder: string;
  readonly taskFile: string;
  readonly answerFile: string;
  readonly testFile: string;
  /** It need not exist: a handout has no solutions. */
  readonly solutionFolder: string;
}

export interface Chapter {
  readonly id: string;
  readonly number: number;
  readonly folder: string;
  readonly lessonFile: string;
  readonly exercises: readonly Exercise[];
}

export interface Course {
  readonly root: string;
  readonly chapters: readonly Chapter[];
  readonly exercises: readonly Exercise[];
  /** What remains of exercises that have moved or left. Git keeps a folder that holds other files. */
  readonly leftovers: readonly NumberedFolder[];
}

/** The folders that hold a course, as against the tool around it. */
export const COURSE_FOLDERS: readonly string[] = [
  "chapters",
  "exercises",
  "solutions",
  "appendices",
];

export function findCourseRoot(start: string = process.cwd()): string {
  const root = findUp(
    start,
    (folder) =>
      isFolder(path.join(folder, "exercises")) &&
      ["chapters", "solutions"].some((name) => isFolder(path.join(folder, name))),
  );
  if (root !== undefined) return root;
  throw new UserError(
    `There is no course in ${start} or above it: no folder holds both chapters/ and exercises/.\n` +
      "Change to a course's folder, or make one with: foldlings init DIR",
  );
}

/** Reads what is on disk, sound or not. */
export function discoverCourse(root: string): Course {
  const lessons = withoutLeftovers(
    numberedFolders(path.join(root, "chapters")),
    ["README.md"],
    isHollow,
  );
  const groups = numberedFolders(path.join(root, "exercises")).map((group) => ({
    ...group,
    members: numberedFolders(group.path),
  }));
  const solutionFolders = new Map(
    withoutLeftovers(
      numberedFolders(path.join(root, "solutions")).flatMap((group) => numberedFolders(group.path)),
      ["starter.ts", "solution.ts"],
      isHollow,
    ).map((folder) => [folder.id, folder.path]),
  );
  const members = groups.flatMap((group) => group.members);
  const real = new Set(
    withoutLeftovers(
      members,
      ["README.md", "exercise.test.ts"],
      ({ id }) => !solutionFolders.has(id),
    ),
  );
  const toExercise = (
    chapter: NumberedFolder,
    { id, number, path: folder }: NumberedFolder,
  ): Exercise => ({
    id,
    number: `${chapter.number}.${number}`,
    chapter: chapter.id,
    folder,
    taskFile: path.join(folder, "README.md"),
    answerFile: path.join(folder, "exercise.ts"),
    testFile: path.join(folder, "exercise.test.ts"),
    solutionFolder:
      solutionFolders.get(id) ??
      path.join(root, "solutions", path.relative(path.join(root, "exercises"), folder)),
  });
  const withoutLesson = groups
    .filter((group) => !lessons.some((lesson) => lesson.id === group.id))
    .filter((group) => group.members.some((folder) => real.has(folder)))
    .map((group) => ({ ...group, path: path.join(root, "chapters", path.basename(group.path)) }));
  const chapters = [...lessons, ...withoutLesson]
    .sort((a, b) => a.number - b.number)
    .filter((chapter, index, all) => all.findIndex(({ id }) => id === chapter.id) === index)
    .map((chapter) => ({
      id: chapter.id,
      number: chapter.number,
      folder: chapter.path,
      lessonFile: path.join(chapter.path, "README.md"),
      exercises: groups
        .filter((group) => group.id === chapter.id)
        .flatMap((group) => group.members.filter((folder) => real.has(folder)))
        .map((folder) => toExercise(chapter, folder)),
    }));
  const exercises = chapters.flatMap((chapter) => chapter.exercises);
  return { root, chapters, exercises, leftovers: members.filter((folder) => !real.has(folder)) };
}

export function duplicateIds({ root, exercises }: Course): readonly FileError[] {
  const firsts = new Map(exercises.toReversed().map((exercise) => [exercise.id, exercise.folder]));
  return exercises.flatMap(({ id, folder }) => {
    const first = firsts.get(id) ?? folder;
    const reason = `The id "${id}" is also used by ${relativePath(root, first)}. Rename one of them.`;
    return first === folder ? [] : [new FileError(folder, reason)];
  });
}

/** The course around the working directory, refused if its exercises cannot be told apart. */
export function loadCourse(root: string = findCourseRoot()): Course {
  const course = discoverCourse(root);
  const [duplicate] = duplicateIds(course);
  if (duplicate) throw duplicate;
  return course;
}

export function chapterOf(course: Course, exercise: Exercise): Chapter {
  const chapter = course.chapters.find(({ id }) => id === exercise.chapter);
  if (!chapter) throw new Error(`${exercise.id} is not part of this course`);
  return chapter;
}

export function solutionFile(exercise: Exercise): string {
  return path.join(exercise.solutionFolder, "solution.ts");
}

export function hiddenTestFile(exercise: Exercise): string {
  return path.join(exercise.solutionFolder, "hidden.test.ts");
}

export function mistakesFolder(exercise: Exercise): string {
  return path.join(exercise.solutionFolder, "mistakes");
}

export function fixturesFolder(exercise: Exercise): string {
  return path.join(exercise.folder, "fixtures");
}

/** Where a handout, which has no solutions/, keeps the starter. */
export function handoutStarterFile(exercise: Exercise): string {
  return path.join(exercise.folder, ".starter.ts");
}

export function starterFile(exercise: Exercise): string {
  const usual = path.join(exercise.solutionFolder, "starter.ts");
  return !isFile(usual) && isFile(handoutStarterFile(exercise))
    ? handoutStarterFile(exercise)
    : usual;
}

export function requireSolution(exercise: Exercise): string {
  const file = solutionFile(exercise);
  if (isFile(file)) return file;
  throw new FileError(
    file,
    "This copy of the course has no such solution. Ask whoever gave it to you.",
  );
}

export function manifestFile(root: string): string {
  return path.join(root, "foldlings.json");
}

export function frontPageFile({ root }: Course): string {
  return path.join(root, "chapters", "README.md");
}

export function appendixFiles({ root }: Course): readonly string[] {
  const folder = path.join(root, "appendices");
  return namesIn(folder)
    .filter((name) => name.endsWith(".md"))
    .map((name) => path.join(folder, name));
}

export function requireExercises(course: Course): Course {
  if (course.exercises.length > 0) return course;
  throw new UserError(
    "This course has no exercises yet. Add one with: npm run new -- exercise CHAPTER ID",
  );
}
