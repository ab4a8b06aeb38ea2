import { chai } from "@vitest/expect";

const { is, keys, getOwnPropertySymbols, getPrototypeOf } = Object;
const { isArray } = Array;
const [OBJECT, ARRAY]: readonly object[] = [Object.prototype, Array.prototype];
const { toString: tagOf } = Object.prototype;
const MAX_DEPTH: number = 30;

type Members = Readonly<Record<string, unknown>>;

function isPlain(value: unknown): value is Members {
  if (typeof value !== "object" || value === null) return false;
  const isOrdinary = isArray(value)
    ? getPrototypeOf(value) === ARRAY
    : getPrototypeOf(value) === OBJECT && tagOf.call(value) === "[object Object]";
  return isOrdinary && !("asymmetricMatch" in value) && getOwnPropertySymbols(value).length === 0;
}

/**
 * True only for plain data that vitest would find strictly equal. False decides nothing.
 * Properties compare thousands of small values, and this is several times quicker at it.
 */
export function arePlainlyEqual(one: unknown, other: unknown, depth: number = 0): boolean {
  if (typeof one !== "object" || one === null) return is(one, other);
  if (depth > MAX_DEPTH || !isPlain(one) || !isPlain(other)) return false;
  if (isArray(one) !== isArray(other) || (isArray(one) && one.length !== other.length))
    return false;
  const [mine, theirs] = [keys(one), keys(other)];
  if (mine.length !== theirs.length) return false;
  for (let index = 0; index < mine.length; index++) {
    const key = mine[index] as string;
    if (key !== theirs[index] || !arePlainlyEqual(one[key], other[key], depth + 1)) return false;
  }
  return true;
}

/** Lets the commonest matchers pass without vitest's general machinery. It still makes every failure. */
export function passPlainCasesQuickly(): void {
  const tests = { toBe: is, toEqual: arePlainlyEqual, toStrictEqual: arePlainlyEqual };
  const { flag } = chai.util;
  for (const [name, holds] of Object.entries(tests)) {
    const matcher = Reflect.get(chai.Assertion.prototype, name);
    Reflect.set(chai.Assertion.prototype, name, function (this: object, expected: unknown) {
      const passes = !flag(this, "negate") && holds(flag(this, "object"), expected);
      return passes ? this : matcher.call(this, expected);
    });
  }
}
