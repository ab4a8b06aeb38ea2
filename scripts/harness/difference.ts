import { equals, iterableEquality, sparseArrayEquality, typeEquality } from "@vitest/expect";
import { show } from "../kit/show.ts";
import { codePoint } from "../kit/visible.ts";
import { accessor } from "./calls/values.ts";

const MAX_DEPTH: number = 20;
const LONG_TEXT: number = 60;
const CONTEXT: number = 12;

/** How strictly a matcher compares: `toEqual`, `toStrictEqual` or `toMatchObject`. */
export type Likeness = "equal" | "strict" | "subset";
type Members = Readonly<Record<string, unknown>>;

/** The innermost place at which two values part ways. */
export interface Difference {
  /** Such as `[2].total`. */
  readonly path: string;
  readonly kind: "missing" | "extra" | "other";
  readonly received: unknown;
  readonly expected: unknown;
}

function isObject(value: unknown): value is Members {
  return typeof value === "object" && value !== null;
}

function partsOf(value: Members): ReadonlyMap<string, unknown> {
  if (value instanceof Map)
    return new Map([...value].map(([key, item]) => [`.get(${show(key)})`, item]));
  const keys = [...Object.keys(value), ...(value instanceof Error ? ["message", "cause"] : [])];
  return new Map(keys.map((key) => [accessor(key), value[key]]));
}

export function firstDifference(
  received: unknown,
  expected: unknown,
  likeness: Likeness,
  steps: readonly string[] = [],
): Difference {
  const here: Difference = { path: steps.join(""), kind: "other", received, expected };
  if (!isObject(received) || !isObject(expected) || steps.length >= MAX_DEPTH) return here;
  const isStrict = likeness === "strict";
  const testers = [iterableEquality, ...(isStrict ? [typeEquality, sparseArrayEquality] : [])];
  const [got, wanted] = [partsOf(received), partsOf(expected)];
  const step = [...wanted.keys(), ...(likeness === "subset" ? [] : got.keys())].find(
    (each) => !equals(got.get(each), wanted.get(each), testers, isStrict),
  );
  if (step === undefined) return here;
  const inner = firstDifference(got.get(step), wanted.get(step), likeness, [...steps, step]);
  if (!got.has(step)) return { ...inner, kind: "missing" };
  return wanted.has(step) ? inner : { ...inner, kind: "extra" };
}

/** For texts that are long, or that part at a character which may look like another. */
export function textDifference({ path, received, expected }: Difference): string | undefined {
  if (typeof received !== "string" || typeof expected !== "string") return undefined;
  const [got, wanted] = [[...received], [...expected]];
  const at = [...wanted, ""].findIndex((character, index) => character !== got[index]);
  const place = `${path && `${path} `}at character ${at + 1}`;
  const [one, other] = [got[at], wanted[at]];
  if (one && other && /[^\0-~]/.test(one + other)) {
    const named = (each: string): string => `${show(each)} (U+${codePoint(each).toUpperCase()})`;
    return `${place} has ${named(one)}, not ${named(other)}`;
  }
  const excerpt = (text: readonly string[]): string => show(text.slice(at, at + CONTEXT).join(""));
  return expected.length > LONG_TEXT
    ? `${place} goes on with ${excerpt(got)}, not ${excerpt(wanted)}`
    : undefined;
}

/** Why two values differ though they are written alike. */
export function hiddenDifference({ path, received, expected }: Difference, same: boolean): string {
  const subject = path === "" ? "it" : path;
  if (received instanceof Promise || typeof received === "function") {
    const kind = typeof received === "function" ? "function" : "promise";
    return `${subject} is another ${kind}, not the very one that was expected`;
  }
  if (same || !isObject(received) || !isObject(expected))
    return `${subject} only looks the same: the test needs the very same one, not a copy`;
  if (Object.getPrototypeOf(received) !== Object.getPrototypeOf(expected))
    return `${subject} has another prototype, so it is of another kind`;
  const unshared = [...Reflect.ownKeys(received), ...Reflect.ownKeys(expected)].find(
    (key) => Object.hasOwn(received, key) !== Object.hasOwn(expected, key),
  );
  return unshared === undefined
    ? `${subject} differs in a part that is not shown`
    : `${subject} ${Object.hasOwn(received, unshared) ? "has" : "lacks"} the key ${show(unshared)}`;
}
