import { todo } from "foldlings/kit";

/**
 * Run a script to its end, and return its result. Send in `answer(question)`
 * for each question that it yields. If `answer` throws, throw that into the
 * script, which may recover. The script's own errors come straight out.
 * A script may be very long.
 *
 * @example
 * function* script(): Generator<string, number, number> {
 *   return (yield "mug") + (yield "teapot");
 * }
 * runScript(script(), (word) => word.length); // 9
 */
export function runScript<Question, Result, Answer>(
  script: Generator<Question, Result, Answer>,
  answer: (question: Question) => Answer,
): Result {
  return todo();
}
