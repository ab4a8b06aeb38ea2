// A falsy throw from `answer` is taken for a success: anything can be thrown,
// so the error's value cannot say whether there was one.
// Fails: test anything can be thrown
export function runScript<Question, Result, Answer>(
  script: Generator<Question, Result, Answer>,
  answer: (question: Question) => Answer,
): Result {
  let step = script.next();
  while (!step.done) {
    let value: Answer | undefined;
    let failure: unknown;
    try {
      value = answer(step.value);
    } catch (error) {
      failure = error;
    }
    step = failure ? script.throw(failure) : script.next(value as Answer);
  }
  return step.value;
}
