// The step that follows a caught error is lost: the script's `throw` method,
// like `next`, runs it on to its next question or its end.
// Fails: test a script that recovers
export function runScript<Question, Result, Answer>(
  script: Generator<Question, Result, Answer>,
  answer: (question: Question) => Answer,
): Result {
  function reply(question: Question): IteratorResult<Question, Result> {
    let value: Answer;
    try {
      value = answer(question);
    } catch (error) {
      script.throw(error);
      return script.next();
    }
    return script.next(value);
  }

  let step = script.next();
  while (!step.done) step = reply(step.value);
  return step.value;
}
