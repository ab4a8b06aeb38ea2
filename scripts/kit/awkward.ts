import fc from "fast-check";

// A generator shrinks towards the front of its list, so each list begins with its plainest member.

const NAMES: readonly string[] = [
  "a",
  "b",
  "ab",
  "A",
  "a.b",
  "a-b",
  "a b",
  "a1",
  "2024",
  "7",
  "0",
  "",
  "é",
  "constructor",
  "__proto__",
  "toString",
  "hasOwnProperty",
  "length",
];
const BLANKS: readonly string[] = [" ", "\t", "\r", "\u00a0"];
const WORD_PIECES: readonly string[] = ["a", "b", "B", "0", "10", "é", "É", "😀"];
const SIGNS: readonly string[] = ["$$", "$&", ...`.,=:-_/\\#%*"`];
const INTEGERS: readonly number[] = [0, 1, -1, 9, 10, 100, 2 ** 31, -(2 ** 31) - 1, 1.7e12];
const FRACTIONS: readonly number[] = [0.5, -0.5, 1.5, 2.5, -2.5, 0.1];
const SMALL: number = 20;

export interface TextOptions {
  /** Pieces to use often, such as the separator that the task splits on. */
  readonly with?: readonly string[];
  /** Characters that the task rules out. */
  readonly without?: string;
}

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

function values(): readonly unknown[] {
  return [1, "a", 0, "", false, null, undefined, Number.NaN, "1", -1, true, [], [1, 2], [[]], {}];
}

function names(): readonly string[] {
  return NAMES;
}

function lacking(characters: string, pieces: readonly string[]): readonly string[] {
  return pieces.filter((piece) => ![...characters].some((each) => piece.includes(each)));
}

function joined(piece: fc.Arbitrary<string>, maxLength: number): fc.Arbitrary<string> {
  return fc.array(piece, { maxLength }).map((pieces) => pieces.join(""));
}

/** Picks a group and then a member, so that a short group is not crowded out by a long one. */
function fromGroups<T>(...groups: readonly (readonly T[])[]): fc.Arbitrary<T> {
  const filled = groups.filter((group) => group.length > 0);
  if (filled.length === 0) throw new RangeError("These options leave nothing to generate.");
  const longest = Math.max(...filled.map((group) => group.length));
  const pool = filled.flatMap((group) =>
    Array.from({ length: Math.round(longest / group.length) }, () => group).flat(),
  );
  return fc.constantFrom(...pool);
}

function name({ with: extra = [], without = "" }: TextOptions = {}): fc.Arbitrary<string> {
  return fromGroups(lacking(without, NAMES), extra);
}

function text({ with: extra = [], without = "" }: TextOptions = {}): fc.Arbitrary<string> {
  const groups = [WORD_PIECES, [" ", "\n", ...BLANKS], SIGNS];
  return joined(fromGroups(...groups.map((group) => lacking(without, group)), extra), 6);
}

function line(options: TextOptions = {}): fc.Arbitrary<string> {
  return text({ ...options, without: `${options.without ?? ""}\r\n` });
}

function blank({ without = "" }: Pick<TextOptions, "without"> = {}): fc.Arbitrary<string> {
  return joined(fromGroups(lacking(without, BLANKS)), 2);
}

function numberFrom(
  special: readonly number[],
  { min = -Infinity, max = Infinity }: Bounds,
): fc.Arbitrary<number> {
  const middle = Math.min(Math.max(0, min), max);
  const low = Math.ceil(Math.max(min, middle - SMALL));
  const high = Math.floor(Math.min(max, middle + SMALL));
  const edges = [...special, min, max].filter((n) => Number.isFinite(n) && min <= n && n <= max);
  if (low > high) return fromGroups(edges);
  return fc.oneof(
    { withCrossShrink: true },
    fc.integer({ min: low, max: high }),
    fromGroups(edges),
  );
}

function record<T>(
  value: fc.Arbitrary<T>,
  options: TextOptions = {},
): fc.Arbitrary<Record<string, T>> {
  return fc
    .array(fc.tuple(name(options), value), { maxLength: 5 })
    .map((entries) => Object.fromEntries(entries));
}

function iterable<T>(items: Iterable<T>): Iterable<T> {
  const iterator = items[Symbol.iterator]();
  return { [Symbol.iterator]: () => ({ next: () => iterator.next() }) };
}

/** Inputs that tidy test data leaves out: mostly fast-check generators. */
export const awkward = Object.freeze({
  /** Every falsy value, arrays that flatten, and look-alikes. Its objects are new at each call. */
  values,
  /** Names that every object inherits, that sort as numbers, or that contain one another. */
  names,
  /** One of `values()`. An array of them may hold the same object twice. */
  value: (): fc.Arbitrary<unknown> => fc.constantFrom(...values()),
  /** One of `names()`. */
  name,
  /** Short text with white space, line ends, signs, `$$`, accents and an emoji. */
  text,
  /** `text` with no line end. */
  line,
  /** Nothing, or only white space. */
  blank,
  /** A small integer, a bound, or one that 32 bits cannot hold, such as a real timestamp. */
  integer: (bounds: Bounds = {}): fc.Arbitrary<number> => numberFrom(INTEGERS, bounds),
  /** `integer`, or a fraction such as a half. */
  number: (bounds: Bounds = {}): fc.Arbitrary<number> =>
    numberFrom([...INTEGERS, ...FRACTIONS], bounds),
  /** A plain object whose own keys come from `name`. */
  record,
  /** The least that an iterable can be: one pass, and an iterator with only `next`. */
  iterable,
});
