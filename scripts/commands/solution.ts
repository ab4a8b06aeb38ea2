import { loadCourse } from "../course/course.ts";
import { selectExercise } from "../course/names.ts";
import { standingsOnce } from "../learn/progress.ts";
import { readComparison } from "../learn/solution.ts";
import { comparisonLines } from "../report/comparison.ts";
import { colorsFor, print } from "../report/style.ts";
import { confirm } from "../system/confirm.ts";

export async function run(name: string, options: { readonly yes?: boolean }): Promise<number> {
  const course = loadCourse();
  const exercise = selectExercise(course, name);
  const comparison = readComparison(exercise);
  const wanted =
    options.yes ||
    (await standingsOnce(course.root, [exercise]))[0]?.status === "passed" ||
    (await confirm(`${exercise.id} has not passed yet. See the solution anyway?`));
  if (wanted) print(comparisonLines(comparison, process.stdout.columns || Infinity, colorsFor()));
  else print([`For a nudge instead: npm run hint -- ${exercise.id}`]);
  return 0;
}
