import { settingsFor, withChecker } from "../check/cached-judge.ts";
import { loadCourse, requireExercises } from "../course/course.ts";
import { selectExercises } from "../course/names.ts";
import { plainDisplay } from "../learn/watch/plain.ts";
import { runSession } from "../learn/watch/session.ts";
import { terminalDisplay } from "../learn/watch/terminal.ts";

interface Options {
  readonly poll?: boolean;
  readonly timeout?: number;
}

export async function run(
  name: string | undefined,
  { poll = false, timeout }: Options,
): Promise<number> {
  const course = requireExercises(loadCourse());
  const named = name === undefined ? undefined : selectExercises(course, [name]);
  const interactive = process.stdout.isTTY && process.stdin.isTTY && process.env.TERM !== "dumb";
  await withChecker(settingsFor(course.root, timeout), (checker) =>
    runSession({
      course,
      checker,
      named,
      poll,
      openDisplay: interactive ? terminalDisplay : plainDisplay,
    }),
  );
  return 0;
}
