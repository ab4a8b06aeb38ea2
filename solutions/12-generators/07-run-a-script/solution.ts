export function runScript<Question, Result, Answer>(
  script: Generator<Question, Result, Answer>,
  answer: (question: Question) => Answer,
): Result {
  function reply(question: Question): IteratorResult<Question, Result> {
    let value: Answer;
    try {
      value = answer(question);
    } catch (error) {
      return script.throw(error);
    }
    // Outside the try, so that the script's own errors are not taken for
    // failures to answer.
    return script.next(value);
  }

  let step = script.next();
  while (!step.done) step = reply(step.value);
  return step.value;
}
