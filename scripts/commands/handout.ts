import { loadCourse } from "../course/course.ts";
import { staleDiagnoses } from "../course/diagnoses.ts";
import { selectChapters } from "../course/names.ts";
import { print } from "../report/style.ts";
import { printWarnings } from "../report/warnings.ts";
import { userPath } from "../system/paths.ts";
import { plural } from "../system/text.ts";
import { createHandout } from "../workspace/create.ts";

export function run(folder: string, options: { readonly chapters?: readonly string[] }): number {
  const course = loadCourse();
  const chapters = selectChapters(course, options.chapters ?? []);
  createHandout(userPath(folder), course, chapters);
  const exercises = chapters.flatMap((chapter) => chapter.exercises);
  printWarnings(staleDiagnoses(exercises), course.root);
  print([
    `Wrote ${plural(chapters.length, "chapter")} and ${plural(exercises.length, "exercise")} to ${folder}, with no solutions.`,
  ]);
  return 0;
}
