import { equals, iterableEquality } from "@vitest/expect";
import { show } from "../kit/show.ts";

const MAX_DEPTH: number = 20;

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null;
}

/** Where two long values first part ways, such as `[2].total is 5, not 7`. */
export function firstDifference(
  received: unknown,
  expected: unknown,
  steps: readonly string[] = [],
): string | undefined {
  if (isObject(received) && isObject(expected) && steps.length < MAX_DEPTH) {
    const key = [...Object.keys(expected), ...Object.keys(received)].find(
      (each) => !equals(received[each], expected[each], [iterableEquality]),
    );
    if (key !== undefined) {
      const step = Array.isArray(expected) ? `[${key}]` : `.${key}`;
      return firstDifference(received[key], expected[key], [...steps, step]);
    }
  }
  return steps.length === 0
    ? undefined
    : `${steps.join("")} is ${show(received)}, not ${show(expected)}`;
}
