import fc from "fast-check";
import { countCalls } from "foldlings/kit";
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
  expect(runScript(script(), answer)).toBe(failure);
});

test("a script that recovers can ask again (what does throw return?)", () => {
  const results = runScript(askAll(["missing", "missing", "port"]), settings());
  expect(results).toEqual(["default", "default", "PORT"]);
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

test("every question gets its own answer or its own error", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("a", "b", "missing")), (names) => {
      expect(runScript(askAll(names), settings())).toEqual(
        names.map((name) =>
          name === "missing" ? "default" : name.toUpperCase(),
        ),
      );
    }),
  );
});
