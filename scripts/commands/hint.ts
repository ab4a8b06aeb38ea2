import { type Course, type Exercise, loadCourse } from "../course/course.ts";
import { selectExercises } from "../course/names.ts";
import { readTask } from "../course/task.ts";
import { standingsOnce } from "../learn/progress.ts";
import { readState, rememberHints } from "../learn/state.ts";
import { hintLines } from "../report/markdown.ts";
import { colorsFor, paragraphs, print } from "../report/style.ts";
import { nextToDo } from "../verdict/verdict.ts";

/** Among several, the one that the learner last saw, unless that has since passed. */
async function exerciseInNeed(
  course: Course,
  candidates: readonly Exercise[],
): Promise<Exercise | undefined> {
  if (candidates.length === 1) return candidates[0];
  const { shown } = readState(course.root);
  const last = await standingsOnce(
    course.root,
    candidates.filter(({ id }) => id === shown),
  );
  return (nextToDo(last) ?? nextToDo(await standingsOnce(course.root, candidates)))?.exercise;
}

export async function run(name: string | undefined): Promise<number> {
  const course = loadCourse();
  const exercise = await exerciseInNeed(
    course,
    selectExercises(course, name === undefined ? [] : [name]),
  );
  if (!exercise) {
    print(["There is nothing left to solve. To see an exercise's hints anyway, name it."]);
    return 0;
  }
  const { hints, whole } = readTask(exercise);
  const seen = Math.min(hints.length, (readState(course.root).hints.get(exercise.id) ?? 0) + 1);
  // If the count cannot be kept, asking again would never get further.
  const shown = rememberHints(course.root, exercise.id, seen) ? seen : hints.length;
  const colors = colorsFor();
  print(
    paragraphs(
      [colors.bold(`${exercise.number} ${exercise.id}`)],
      hintLines(hints, shown, Math.min(process.stdout.columns || 80, 100), colors, whole),
      [
        colors.dim(
          shown < hints.length ? "Run this again for another hint." : "There are no more hints.",
        ),
      ],
    ),
  );
  return 0;
}
