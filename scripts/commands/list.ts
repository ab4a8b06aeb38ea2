import { loadCourse } from "../course/course.ts";
import { leftoverWarnings } from "../course/leftovers.ts";
import { selectExercises } from "../course/names.ts";
import { standingsOnce } from "../learn/progress.ts";
import { progressLine } from "../report/check-text.ts";
import { withProgress } from "../report/progress.ts";
import { colorsFor, mark, paragraphs, print } from "../report/style.ts";
import { printWarnings } from "../report/warnings.ts";
import { relativePath } from "../system/paths.ts";
import { countStatuses } from "../verdict/verdict.ts";

export async function run(
  names: readonly string[],
  options: { readonly json?: boolean },
): Promise<number> {
  const course = loadCourse();
  printWarnings(leftoverWarnings(course), course.root);
  const standings = await withProgress("checked", (onProgress) =>
    standingsOnce(course.root, selectExercises(course, names), { onProgress }),
  );
  const rows = standings.map(({ exercise: { id, number, chapter, answerFile }, status }) => ({
    id,
    number,
    chapter,
    status,
    file: relativePath(course.root, answerFile),
  }));
  if (options.json) {
    print([JSON.stringify({ format: 1, summary: countStatuses(rows), exercises: rows }, null, 2)]);
    return 0;
  }
  const colors = colorsFor();
  const width = Math.max(0, ...rows.map(({ id }) => id.length));
  const chapters = course.chapters.map((chapter) => {
    const own = rows
      .filter((row) => row.chapter === chapter.id)
      .map(
        ({ id, number, status }) =>
          `  ${mark(status, colors)} ${number.padEnd(5)} ${id.padEnd(width)}  ${status}`,
      );
    return own.length === 0 ? [] : [colors.bold(`${chapter.number} ${chapter.id}`), ...own];
  });
  print(paragraphs(...chapters, [progressLine(rows, colors)]));
  return 0;
}
