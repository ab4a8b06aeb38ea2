import { discoverCourse, findCourseRoot } from "../course/course.ts";
import { selectChapters } from "../course/names.ts";
import { withProgress } from "../report/progress.ts";
import { colorsFor, inert, print } from "../report/style.ts";
import { placeText } from "../report/verdict-text.ts";
import { printWarnings } from "../report/warnings.ts";
import { relativePath } from "../system/paths.ts";
import { plural } from "../system/text.ts";
import { verifyCourse } from "../teach/verify/verify.ts";

interface Options {
  readonly fix?: boolean;
  readonly timeout?: number;
}

export async function run(
  names: readonly string[],
  { fix = false, timeout }: Options,
): Promise<number> {
  const course = discoverCourse(findCourseRoot());
  const chapters = selectChapters(course, names);
  const { defects, warnings, fixed, mistakes, blocks } = await withProgress(
    "judged",
    (onProgress) => verifyCourse(course, chapters, { fix, timeout, onProgress }),
  );
  const colors = colorsFor();
  const exercises = chapters.flatMap((chapter) => chapter.exercises).length;
  const scope = [
    plural(chapters.length, "chapter"),
    plural(exercises, "exercise"),
    plural(mistakes, "mistake"),
    plural(blocks, "lesson block"),
  ].join(", ");
  printWarnings(warnings, course.root);
  print([
    ...fixed.map((file) => `Wrote ${relativePath(course.root, file)}`),
    ...defects.map(
      ({ file, line, reason }) =>
        `${colors.cyan(placeText({ file: relativePath(course.root, file), line }))}: ${inert(reason)}`,
    ),
    defects.length === 0
      ? `${colors.green("✓")} The course is sound: ${scope}.`
      : `\n${colors.red("✗")} ${plural(defects.length, "problem")} in ${scope}.`,
  ]);
  return defects.length === 0 ? 0 : 1;
}
