// throw has already run the script to its next yield. Calling next as well
// skips that question, and answers it with undefined.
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
