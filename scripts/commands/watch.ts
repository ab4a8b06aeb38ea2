import { settingsFor, withChecker } from "../check/cached-judge.ts";
import { loadCourse, requireExercises } from "../course/course.ts";
import { leftoverWarnings } from "../course/leftovers.ts";
import { selectExercises } from "../course/names.ts";
import { watchForEditor } from "../learn/watch/for-editor.ts";
import { plainDisplay } from "../learn/watch/plain.ts";
import { runSession } from "../learn/watch/session.ts";
import { terminalDisplay } from "../learn/watch/terminal.ts";
import { printWarnings } from "../report/warnings.ts";
import { collectSooner } from "../system/tuning.ts";

interface Options {
  readonly lines?: boolean;
  readonly poll?: boolean;
  readonly timeout?: number;
}

export async function run(
  name: string | undefined,
  { lines, poll = false, timeout }: Options,
): Promise<number> {
  const course = requireExercises(loadCourse());
  printWarnings(leftoverWarnings(course), course.root);
  const named = name === undefined ? undefined : selectExercises(course, [name]);
  const interactive = process.stdout.isTTY && process.stdin.isTTY && process.env.TERM !== "dumb";
  collectSooner();
  await withChecker(settingsFor(course.root, timeout), (checker) =>
    lines
      ? watchForEditor({ root: course.root, exercises: named ?? course.exercises, checker, poll })
      : runSession({
          course,
          checker,
          named,
          poll,
          openDisplay: interactive ? terminalDisplay : plainDisplay,
        }),
  );
  return 0;
}
