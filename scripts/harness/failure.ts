import { isObject, show } from "../kit/show.ts";
import { clip } from "../system/text.ts";
import { firstDifference, hiddenDifference, type Likeness, textDifference } from "./difference.ts";
import { PropertyFailure } from "./properties.ts";
import { type Detail, type Failure, GUESSES, STACK_OVERFLOW } from "./protocol.ts";

type Thrown = Error & Readonly<Record<string, unknown>>;
type Explanation = Pick<Failure, "details" | "advice">;

const LONG_VALUE: number = 60;
const TEXT_LIMIT: number = 2000;
const COMPARISON: RegExp =
  /to (?:deeply equal|strictly equal|equal|match object) |\/\/ Object\.is equality/;

/** Never throws, whatever was thrown. */
export function describeFailure(thrown: unknown): Failure {
  try {
    return thrown instanceof PropertyFailure
      ? { ...describeFailure(thrown.cause), inputs: thrown.inputs, ...thrown.seen }
      : describeThrown(thrown);
  } catch {
    const message = "A value threw an error when it was read.";
    return { name: "Error", message, stack: "", details: [["problem", message]] };
  }
}

export function builtInFailure(name: string): Failure {
  return {
    name: "Error",
    message: `${name} was changed`,
    stack: "",
    details: [["changed", name]],
    advice: name.startsWith("Object.prototype.")
      ? 'Every object inherits that. Is a key such as "__proto__" being looked up in a plain object?'
      : "The tests rely on that built-in, so it has to stay. Write a function of your own instead.",
  };
}

function describeThrown(thrown: unknown): Failure {
  if (!isError(thrown)) {
    const text = clip(show(thrown), TEXT_LIMIT);
    return { name: "Error", message: text, stack: "", details: [["threw", text]] };
  }
  const { details, advice } = explain(thrown);
  return {
    name: String(thrown.name),
    message: clip(thrown.message, TEXT_LIMIT),
    stack: typeof thrown.stack === "string" ? thrown.stack.slice(-10 * TEXT_LIMIT) : "",
    details: details.map(([label, text]) => [label, clip(text, TEXT_LIMIT)]),
    advice,
  };
}

function isError(value: unknown): value is Thrown {
  return (
    typeof value === "object" &&
    value !== null &&
    "message" in value &&
    typeof value.message === "string" &&
    "name" in value
  );
}

function explain(error: Thrown): Explanation {
  switch (error.name) {
    case "AssertionError":
      return explainAssertion(error);
    case "InputChanged":
      return {
        details: [
          ["before", String(error.before)],
          ["after", String(error.after)],
        ],
        advice: GUESSES.changedInput,
      };
    case "Todo":
      return { details: [], advice: error.message };
    default:
      if (error.message === "Property failed by returning false")
        return { details: [["problem", "the test's condition is false for this input"]] };
      return {
        details: [["threw", `${error.name}: ${asInNode(error.message)}`]],
        advice: adviceOnThrow(error),
      };
  }
}

/** Takes out what a browser, or the page's compiler, adds to an error's words. */
function asInNode(message: string): string {
  return (
    message
      .replace(/^Failed to \w+ '\w+': /, "")
      .replace(/\b_\w+\.(\w+)\.call\(/g, "$1(")
      // biome-ignore lint/suspicious/noControlCharactersInRegex: matchers colour their messages there
      .replace(/\u001b\[\d+m/g, "")
  );
}

function adviceOnThrow({ message }: Thrown): string | undefined {
  if (STACK_OVERFLOW.test(message)) {
    return "This is endless or very deep recursion, or a very long list spread into a call. Does every call move towards a case that stops?";
  }
  return /Invalid (array|string) length|allocation failed/.test(message)
    ? "Something grew without end. Is an endless sequence being spread or collected?"
    : undefined;
}

function explainAssertion({ message, actual, expected }: Thrown): Explanation {
  const [, testsOwnNote, claim = message] =
    /^(?!expected )(.*?): (expected .*)/s.exec(message) ?? [];
  const negated = /\bnot (?:to )?(be|deeply|strictly|equal|match)\b/.exec(claim)?.[1];
  const sides = negated ? undefined : plainSides(claim, actual, expected);
  if (sides) return { details: sides, advice: testsOwnNote };
  if (!COMPARISON.test(claim) || negated) {
    const isCopyWanted = negated && claim.endsWith("Object.is equality") && isObject(actual);
    const problem = isCopyWanted
      ? `the test needs another object, but got the very same ${show(actual)}`
      : claim.replace(" // Object.is equality", "");
    return { details: [["problem", problem]], advice: testsOwnNote };
  }
  const difference = differenceText(actual, expected, message);
  const details: readonly Detail[] = [
    ["expected", show(expected)],
    ["received", show(actual)],
    ...(difference === undefined ? [] : [["differs", difference] as const]),
  ];
  return { details, advice: testsOwnNote ?? adviceOnValue(actual, expected) };
}

/** Matchers whose own sentence reads worse than two rows. */
function plainSides(claim: string, actual: unknown, expected: unknown): Detail[] | undefined {
  const rows = (wanted: string, got: string): Detail[] => [
    ["expected", wanted],
    ["received", got],
  ];
  if (/ to have a length of \d+ but got \d+$/.test(claim))
    return rows(`a length of ${expected}`, `a length of ${actual}`);
  const [, nothing] = / to be (undefined|null|NaN)$/.exec(claim) ?? [];
  return nothing ? rows(nothing, show(actual)) : undefined;
}

function likenessIn(message: string): Likeness {
  if (message.includes("to match object")) return "subset";
  return message.includes("to strictly equal") ? "strict" : "equal";
}

/** What a reader could not see at a glance from the two values. */
function differenceText(actual: unknown, expected: unknown, message: string): string | undefined {
  const difference = firstDifference(actual, expected, likenessIn(message));
  const [got, wanted] = [show(difference.received), show(difference.expected)];
  if (got === wanted)
    return hiddenDifference(difference, !/to (deeply|strictly|match)/.test(message));
  const isLong = show(expected).length > LONG_VALUE || show(expected) === show(actual);
  const contrast = {
    missing: `is missing, and should be ${wanted}`,
    extra: `is ${got}, and should not be there`,
    other: `is ${got}, not ${wanted}`,
  }[difference.kind];
  const atPath = isLong && difference.path !== "";
  return textDifference(difference) ?? (atPath ? `${difference.path} ${contrast}` : undefined);
}

function adviceOnValue(actual: unknown, expected: unknown): string | undefined {
  if (show(actual) === show(expected)) return undefined;
  if (actual instanceof Promise) return GUESSES.missingAwait;
  if (typeof actual === "function" && typeof expected !== "function") {
    return "That is a function, not its result. Is a call missing?";
  }
  const allUndefined =
    Array.isArray(actual) && actual.length > 0 && actual.every((item) => item === undefined);
  return actual === undefined || allUndefined ? GUESSES.missingReturn : undefined;
}
