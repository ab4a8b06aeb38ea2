import path from "node:path";
import type { Chapter, Course } from "../course/course.ts";
import { ID, numberedFolders } from "../course/folders.ts";
import { UserError } from "../system/errors.ts";
import { filesBelow, readText } from "../system/files.ts";
import { toolPath } from "../system/tool.ts";

/** New files, by path. */
export type Scaffold = ReadonlyMap<string, string>;

function fromTemplate(template: string, folder: string, id: string): Scaffold {
  const source = toolPath("scripts", "templates", template);
  const title = id.charAt(0).toUpperCase() + id.slice(1).replaceAll("-", " ");
  const files = filesBelow(source);
  if (files.length === 0)
    throw new UserError("A handout has no templates. Run this in the course that it came from.");
  return new Map(
    files.map((file) => [
      path.join(folder, path.relative(source, file)),
      readText(file).replace("{{title}}", title),
    ]),
  );
}

function nextFolderName(
  course: Course,
  taken: readonly { readonly number: number }[],
  id: string,
): string {
  if (!ID.test(id))
    throw new UserError(
      `"${id}" cannot be an id. Use lower-case words joined by hyphens, such as long-words.`,
    );
  if ([...course.chapters, ...course.exercises].some((each) => each.id === id)) {
    throw new UserError(`The id "${id}" is already used in this course. Choose another.`);
  }
  return `${String(Math.max(0, ...taken.map(({ number }) => number)) + 1).padStart(2, "0")}-${id}`;
}

export function chapterScaffold(course: Course, id: string): Scaffold {
  return fromTemplate(
    "chapter",
    path.join(course.root, "chapters", nextFolderName(course, course.chapters, id)),
    id,
  );
}

export function exerciseScaffold(course: Course, chapter: Chapter, id: string): Scaffold {
  const group = (top: string): string => path.join(course.root, top, path.basename(chapter.folder));
  // A solution with no exercise still holds its number, so that it is never overwritten.
  const name = nextFolderName(
    course,
    ["exercises", "solutions"].map(group).flatMap(numberedFolders),
    id,
  );
  const [folder, solutionFolder] = [
    path.join(group("exercises"), name),
    path.join(group("solutions"), name),
  ];
  const solution = fromTemplate("solution", solutionFolder, id);
  return new Map([
    ...fromTemplate("exercise", folder, id),
    [path.join(folder, "exercise.ts"), solution.get(path.join(solutionFolder, "starter.ts")) ?? ""],
    ...solution,
  ]);
}
