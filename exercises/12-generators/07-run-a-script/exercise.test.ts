import fc from "fast-check";
import { awkward, countCalls, show } from "foldlings/kit";
import { expect, test } from "vitest";
import { runScript } from "./exercise.ts";

type Script<Result> = Generator<string, Result, string>;

/** Answers in capitals, and throws for "missing". */
function settings() {
  return countCalls((name: string): string => {
    if (name === "missing") throw new Error("not set");
    return name.toUpperCase();
  });
}

function* askAll(names: readonly string[]): Script<string[]> {
  const results: string[] = [];
  for (const name of names) {
    try {
      results.push(yield name);
    } catch {
      results.push("default");
    }
  }
  return results;
}

/** What an action throws, in a box, since anything at all can be thrown. */
function caught(action: () => unknown): { thrown: unknown } | undefined {
  try {
    action();
    return undefined;
  } catch (thrown) {
    return { thrown };
  }
}

/** Asks each question, and notes whether it was answered or failed. */
function* report(
  questions: readonly unknown[],
): Generator<unknown, object[], unknown> {
  const outcomes: object[] = [];
  for (const question of questions) {
    try {
      outcomes.push({ answered: [yield question] });
    } catch (error) {
      outcomes.push({ failed: [error] });
    }
  }
  return outcomes;
}

test("sends each answer in, and returns the script's result", () => {
  const answer = settings();
  expect(runScript(askAll(["host", "port"]), answer)).toEqual(["HOST", "PORT"]);
  expect(answer.calls).toEqual([["host"], ["port"]]);
});

test("a script may ask nothing", () => {
  const answer = settings();
  expect(runScript(askAll([]), answer)).toEqual([]);
  expect(answer.calls).toEqual([]);
});

test("undefined can be a question or an answer", () => {
  function* script(): Generator<undefined, unknown[], undefined> {
    return [yield undefined, "finished"];
  }
  expect(runScript(script(), () => undefined)).toEqual([undefined, "finished"]);
});

test("a question that is asked twice is answered twice", () => {
  const replies = ["first", "second"];
  const answer = () => replies.shift() ?? "no more";
  expect(runScript(askAll(["name", "name"]), answer)).toEqual([
    "first",
    "second",
  ]);
});

test("an Error or a promise that answer returns is an answer like any other", () => {
  function* script(): Generator<string, unknown[], unknown> {
    return [yield "last problem"];
  }
  for (const value of [new Error("disk full"), Promise.resolve(1)]) {
    expect(runScript(script(), () => value)[0]).toBe(value);
  }
});

test("returns whatever the script returns, even 0 or null", () => {
  function* script(): Generator<string, unknown, unknown> {
    return yield "result";
  }
  for (const value of awkward.values()) {
    expect(runScript(script(), () => value)).toBe(value);
  }
});

test("throws a failed answer into the script, as it is", () => {
  function* script(): Script<unknown> {
    try {
      return yield "host";
    } catch (error) {
      return error;
    }
  }
  const failure = new RangeError("not set");
  const answer = (): string => {
    throw failure;
  };
  expect(
    runScript(script(), answer),
    "The script catches the error and returns it.",
  ).toBe(failure);
});

test("anything can be thrown, even a string or undefined", () => {
  for (const thrown of ["not set", 0, null, undefined]) {
    const answer = () => {
      throw thrown;
    };
    expect(
      runScript(report(["host"]), answer),
      `Here answer throws ${show(thrown)}, and the script reports what reached it.`,
    ).toEqual([{ failed: [thrown] }]);
  }
});

test("a script that recovers can ask again (what does throw return?)", () => {
  const results = runScript(askAll(["missing", "missing", "port"]), settings());
  expect(results).toEqual(["default", "default", "PORT"]);
});

test("does not ask again when answer throws", () => {
  const answer = settings();
  runScript(askAll(["missing"]), answer);
  expect(answer.calls).toEqual([["missing"]]);
});

test("an error that the script does not catch comes out", () => {
  function* script(): Script<string> {
    return yield "missing";
  }
  expect(() => runScript(script(), settings())).toThrow("not set");
});

test("an error from the script itself comes out", () => {
  function* script(): Script<string> {
    throw new Error(`cannot use ${yield "host"}`);
  }
  expect(() => runScript(script(), settings())).toThrow("cannot use HOST");
});

test("an error comes out as it is, even before the first question", () => {
  function* script(questions: string[], error: unknown): Script<string> {
    for (const question of questions) yield question;
    throw error;
  }
  for (const questions of [[], ["host"]]) {
    for (const error of [new RangeError("bad port"), "bad port", null]) {
      const run = () => runScript(script(questions, error), settings());
      expect(caught(run)?.thrown).toBe(error);
    }
  }
});

test("a finally block can ask a question on the way out", () => {
  function* script(): Script<string> {
    try {
      return yield "missing";
    } finally {
      yield "tidy up";
    }
  }
  const answer = settings();
  expect(() => runScript(script(), answer)).toThrow("not set");
  expect(answer.calls).toEqual([["missing"], ["tidy up"]]);
});

test("answer may run a script of its own", () => {
  const answer = (name: string) =>
    runScript(askAll([name, name]), settings()).join("");
  expect(runScript(askAll(["a", "b"]), answer)).toEqual(["AA", "BB"]);
});

test("runs a long script (a recursion would overflow the stack)", () => {
  function* script(): Generator<string, number, number> {
    let total = 0;
    for (let n = 0; n < 20_000; n++) total += yield "price";
    return total;
  }
  expect(runScript(script(), () => 1)).toBe(20_000);
});

test("a script can recover any number of times, without a recursion", () => {
  function* script(): Script<string> {
    for (let n = 0; n < 12_000; n++) {
      try {
        return yield "host";
      } catch {}
    }
    return "gave up";
  }
  const answer = (): string => {
    throw "not ready";
  };
  expect(runScript(script(), answer)).toBe("gave up");
});

test("every question gets its own answer or its own error", () => {
  const turn = fc
    .tuple(awkward.value(), awkward.value(), fc.boolean())
    .map(([question, reply, throws]) => ({ question, reply, throws }));
  fc.assert(
    fc.property(fc.array(turn, { maxLength: 4 }), (turns) => {
      const waiting = [...turns];
      const answer = countCalls((_question: unknown) => {
        const next = waiting.shift();
        if (next?.throws) throw next.reply;
        return next?.reply;
      });
      const script = report(turns.map(({ question }) => question));
      const outcomes = runScript(script, answer);
      expect({ outcomes, calls: answer.calls }).toEqual({
        outcomes: turns.map(({ reply, throws }) =>
          throws ? { failed: [reply] } : { answered: [reply] },
        ),
        calls: turns.map(({ question }) => [question]),
      });
    }),
  );
});
