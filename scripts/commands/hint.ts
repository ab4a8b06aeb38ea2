import { loadCourse } from "../course/course.ts";
import { selectExercises } from "../course/names.ts";
import { readTask } from "../course/task.ts";
import { exerciseInHand } from "../learn/progress.ts";
import { readState, rememberHints } from "../learn/state.ts";
import { hintLines } from "../report/markdown.ts";
import { colorsFor, paragraphs, print } from "../report/style.ts";

export async function run(name: string | undefined): Promise<number> {
  const course = loadCourse();
  const exercise = await exerciseInHand(
    course.root,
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
