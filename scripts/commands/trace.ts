import { settingsFor, withChecker } from "../check/cached-judge.ts";
import { loadCourse, requireExercises } from "../course/course.ts";
import { selectExercises } from "../course/names.ts";
import { exerciseInHand } from "../learn/progress.ts";
import { traceExercise } from "../learn/trace.ts";
import { traceJson } from "../report/json.ts";
import { colorsFor, paragraphs, print } from "../report/style.ts";
import { traceLines } from "../report/trace-text.ts";
import { UserError } from "../system/errors.ts";
import { relativePath } from "../system/paths.ts";

interface Options {
  readonly call?: string;
  readonly json?: boolean;
}

export async function run(name: string | undefined, { call, json }: Options): Promise<number> {
  const course = requireExercises(loadCourse());
  const candidates = selectExercises(course, name === undefined ? [] : [name]);
  const exercise = await exerciseInHand(course.root, candidates);
  if (!exercise) throw new UserError("Every one of those exercises passes. Name the one to trace.");
  const trace = await withChecker(settingsFor(course.root), (checker) =>
    traceExercise(checker, exercise, call),
  );
  const colors = colorsFor();
  const place = colors.cyan(relativePath(course.root, exercise.answerFile));
  const title = `${colors.bold(`${exercise.number} ${exercise.id}`)}   ${place}`;
  const width = process.stdout.columns || 80;
  print(json ? [traceJson(trace)] : paragraphs([title], traceLines(trace, width, colors)));
  return 0;
}
