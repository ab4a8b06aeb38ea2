import { type Course, type Exercise, loadCourse } from "../course/course.ts";
import { selectExercises } from "../course/names.ts";
import { changedExercises, resetExercises, undoReset } from "../learn/reset.ts";
import { print } from "../report/style.ts";
import { confirm } from "../system/confirm.ts";
import { UserError } from "../system/errors.ts";
import { relativePath } from "../system/paths.ts";
import { plural } from "../system/text.ts";

interface Options {
  readonly all?: boolean;
  readonly undo?: boolean;
  readonly yes?: boolean;
}

function describe(exercises: readonly Exercise[]): string {
  return exercises.length === 0 || exercises.length > 3
    ? plural(exercises.length, "exercise")
    : exercises.map(({ id }) => id).join(", ");
}

function undo(course: Course): readonly string[] {
  const { exercises, backup, from } = undoReset(course);
  return [
    `Brought back ${describe(exercises)} from ${relativePath(course.root, from)}`,
    ...(backup
      ? [`What you wrote since the reset is kept in ${relativePath(course.root, backup)}`]
      : []),
  ];
}

async function reset(
  course: Course,
  names: readonly string[],
  yes: boolean,
): Promise<readonly string[]> {
  const changed = changedExercises(selectExercises(course, names));
  if (changed.length === 0) return ["Nothing to reset: that is still the starter."];
  if (!yes && !(await confirm(`Reset ${describe(changed)} to the starter? A backup is kept.`)))
    return ["Nothing was changed."];
  const { exercises, backup } = resetExercises(course.root, changed);
  return [
    `Reset ${describe(exercises)}.`,
    ...(backup
      ? [
          `Your work is kept in ${relativePath(course.root, backup)}`,
          "To bring it back: npm run reset -- --undo",
        ]
      : []),
  ];
}

export async function run(names: readonly string[], options: Options): Promise<number> {
  if ([names.length > 0, options.all, options.undo].filter(Boolean).length !== 1) {
    throw new UserError(
      "Give one of: an exercise or chapter, --all, or --undo. For example: npm run reset -- 1.1",
    );
  }
  const course = loadCourse();
  print(options.undo ? undo(course) : await reset(course, names, options.yes === true));
  return 0;
}
