import { show } from "../kit/show.ts";
import { firstDifference } from "./difference.ts";
import type { Detail, Failure } from "./protocol.ts";

/** What a property threw, with the smallest input that fast-check could find for it. */
export class PropertyFailure extends Error {
  constructor(
    readonly input: readonly unknown[],
    override readonly cause: unknown,
  ) {
    super("A property failed");
  }
}

type Thrown = Error & Readonly<Record<string, unknown>>;
type Explanation = Pick<Failure, "details" | "advice">;

const LONG_VALUE: number = 60;
const TEXT_LIMIT: number = 2000;
const COMPARISON: RegExp =
  /to (?:deeply equal|strictly equal|equal|match object) |\/\/ Object\.is equality/;

export function describeFailure(thrown: unknown): Failure {
  if (thrown instanceof PropertyFailure) {
    const failure = describeFailure(thrown.cause);
    const input = clip(thrown.input.map((value) => show(value)).join(", "));
    return { ...failure, details: [["input", input], ...failure.details] };
  }
  if (!isError(thrown)) {
    const text = clip(show(thrown));
    return { name: "Error", message: text, stack: "", details: [["threw", text]] };
  }
  const { details, advice } = explain(thrown);
  return {
    name: String(thrown.name),
    message: clip(thrown.message),
    stack: typeof thrown.stack === "string" ? thrown.stack.slice(-10 * TEXT_LIMIT) : "",
    details: details.map(([label, text]) => [label, clip(text)]),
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

function clip(text: string): string {
  return text.length > TEXT_LIMIT ? `${text.slice(0, TEXT_LIMIT)}…` : text;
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
        advice: "The input was changed. Build a new value, and leave the caller's as it was.",
      };
    case "Todo":
    case "Unsupported":
      return { details: [], advice: error.message };
    default:
      return {
        details: [["threw", `${error.name}: ${error.message}`]],
        advice: adviceOnThrow(error),
      };
  }
}

function adviceOnThrow({ message }: Thrown): string | undefined {
  if (/call stack|too much recursion/.test(message)) {
    return "This is endless or very deep recursion. Does every call move towards a case that stops?";
  }
  return /Invalid (array|string) length|allocation failed/.test(message)
    ? "Something grew without end. Is an endless sequence being spread or collected?"
    : undefined;
}

function explainAssertion({ message, actual, expected }: Thrown): Explanation {
  if (!COMPARISON.test(message) || /\bnot (to )?(be|deeply|strictly|equal|match)\b/.test(message)) {
    return { details: [["problem", message]] };
  }
  const [wanted, got] = [show(expected), show(actual)];
  const difference = wanted.length > LONG_VALUE ? firstDifference(actual, expected) : undefined;
  const details: readonly Detail[] = [
    ["expected", wanted],
    ["received", got],
    ...(difference === undefined ? [] : [["differs", difference] as const]),
  ];
  const testsOwnNote = /^(?!expected )(.*?): expected /s.exec(message)?.[1];
  return { details, advice: testsOwnNote ?? adviceOnValue(actual, expected) };
}

function adviceOnValue(actual: unknown, expected: unknown): string | undefined {
  if (show(actual) === show(expected)) {
    return "They look alike, but the test needs the very same object, or one of the same kind.";
  }
  if (actual instanceof Promise) return "That is a promise of a value. Is an await missing?";
  if (typeof actual === "function" && typeof expected !== "function") {
    return "That is a function, not its result. Is a call missing?";
  }
  const allUndefined =
    Array.isArray(actual) && actual.length > 0 && actual.every((item) => item === undefined);
  return actual === undefined || allUndefined
    ? "Is a return missing? A function with braces gives undefined unless it says return."
    : undefined;
}
