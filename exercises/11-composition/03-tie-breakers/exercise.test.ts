import fc from "fast-check";
import { countCalls } from "foldlings/kit";
import { expect, test } from "vitest";
import { breakTies, type Compare, descending } from "./exercise.ts";

type Upload = { name: string; size: number };

const bySize: Compare<Upload> = (a, b) => a.size - b.size;
const byName: Compare<Upload> = (a, b) =>
  Number(a.name > b.name) - Number(a.name < b.name);

const logo = { name: "logo", size: 5 };
const icon = { name: "icon", size: 5 };
const banner = { name: "banner", size: 9 };

// Only the sign matters, and -0 is as good a tie as 0.
const sign = (n: number) => (n === 0 ? 0 : Math.sign(n));
const sortedNames = (compare: Compare<Upload>) =>
  [logo, banner, icon].sort(compare).map((upload) => upload.name);

test("descending gives the opposite order", () => {
  expect(sortedNames(descending(byName))).toEqual(["logo", "icon", "banner"]);
});

test("descending leaves a tie as a tie", () => {
  expect(sign(descending(bySize)(logo, icon))).toBe(0);
});

test("the first comparator decides, and the second breaks its ties", () => {
  const names = sortedNames(breakTies(bySize, byName));
  expect(names).toEqual(["icon", "logo", "banner"]);
});

test("it is a tie when every comparator finds one", () => {
  expect(sign(breakTies(bySize, byName)(logo, { ...logo }))).toBe(0);
});

test("with no comparators, everything ties", () => {
  expect(sign(breakTies<Upload>()(logo, banner))).toBe(0);
});

test("calls no comparator after the one that decides", () => {
  const later = countCalls(byName);
  const compare = breakTies(bySize, later);
  compare(logo, banner);
  compare(banner, logo);
  expect(
    later.calls,
    "The sizes differ, so these calls were not needed.",
  ).toEqual([]);
});

test("asks from left to right, and stops wherever the tie is broken", () => {
  const asked: number[] = [];
  const comparators = [0, 0, 0, 0, 1, -1].map((result, position) => () => {
    asked.push(position);
    return result;
  });
  expect(sign(breakTies<Upload>(...comparators)(logo, icon))).toBe(1);
  expect(
    [...new Set(asked)],
    "These are the positions of the comparators that were called.",
  ).toEqual([0, 1, 2, 3, 4]);
});

test("only the sign matters, however small or large the result", () => {
  for (const size of [0.25, 1e-20, 2 ** 32, Infinity]) {
    const [small, large] = [
      { name: "b", size: 0 },
      { name: "a", size },
    ];
    expect(sign(breakTies(bySize, byName)(small, large))).toBe(-1);
    expect(sign(descending(bySize)(small, large))).toBe(1);
    expect(sign(descending(bySize)(large, small))).toBe(-1);
  }
});

test("-0 is a tie, just as 0 is", () => {
  const negated: Compare<Upload> = (a, b) => -bySize(a, b);
  expect(sign(breakTies(negated, byName)(logo, icon))).toBe(1);
});

test("any value can be compared, even 0, null or undefined", () => {
  const order = [undefined, null, 0, "", 1];
  const byPlace: Compare<(typeof order)[number]> = (a, b) =>
    order.indexOf(a) - order.indexOf(b);
  for (const item of [undefined, null, 0, ""]) {
    expect(sign(breakTies(byPlace)(item, 1))).toBe(-1);
    expect(sign(descending(byPlace)(item, 1))).toBe(1);
  }
});

test("the results can be combined again", () => {
  const largest = breakTies(descending(bySize), byName);
  expect(sortedNames(largest)).toEqual(["banner", "icon", "logo"]);
  expect(sortedNames(descending(largest))).toEqual(["logo", "icon", "banner"]);
  expect(sortedNames(descending(descending(largest)))).toEqual([
    "banner",
    "icon",
    "logo",
  ]);
  const nested = breakTies(
    breakTies<Upload>(),
    breakTies(bySize),
    descending(byName),
  );
  expect(sortedNames(nested)).toEqual(["logo", "icon", "banner"]);
});

test("comparing digit by digit orders numbers as subtraction does", () => {
  const byDigit =
    (place: number): Compare<number> =>
    (a, b) =>
      (Math.floor(a / place) % 10) - (Math.floor(b / place) % 10);
  const number = fc.constantFrom(
    0,
    7,
    12,
    19,
    21,
    112,
    119,
    121,
    300,
    1112,
    1119,
  );
  fc.assert(
    fc.property(number, number, (a, b) => {
      const compare = breakTies(...[1000, 100, 10, 1].map(byDigit));
      expect({
        up: sign(compare(a, b)),
        down: sign(descending(compare)(a, b)),
      }).toEqual({ up: sign(a - b), down: sign(b - a) });
    }),
  );
});
