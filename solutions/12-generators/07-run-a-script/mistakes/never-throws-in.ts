// An error from `answer` goes straight out of `runScript`, so the script's own
// `catch` never has its chance.
// Fails: test throws a failed answer into the script
export function runScript<Question, Result, Answer>(
  script: Generator<Question, Result, Answer>,
  answer: (question: Question) => Answer,
): Result {
  let step = script.next();
  while (!step.done) step = script.next(answer(step.value));
  return step.value;
}
