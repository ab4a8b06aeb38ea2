import { attemptOf } from "../check/attempt.ts";
import type { Checker } from "../check/cached-judge.ts";
import type { Exercise } from "../course/course.ts";
import { examplesOf } from "../course/examples.ts";
import type { Trace } from "../trace/trace.ts";

/** Without a call, one is chosen. */
export async function traceExercise(
  checker: Checker,
  exercise: Exercise,
  call?: string,
): Promise<Trace> {
  const judge = await checker.warm(1);
  return judge.trace(attemptOf(exercise), { call, examples: examplesOf(exercise) });
}
