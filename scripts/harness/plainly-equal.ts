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
