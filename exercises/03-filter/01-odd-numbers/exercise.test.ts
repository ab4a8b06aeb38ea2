import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { oddNumbers } from "./exercise.ts";

test("keeps the odd numbers", () => {
  expect(oddNumbers([1, 2, 3, 4])).toEqual([1, 3]);
});

test("keeps negative odd numbers (what is -3 % 2?)", () => {
  expect(oddNumbers([-3, -2])).toEqual([-3]);
});

test("keeps repeats, and does not sort", () => {
  expect(oddNumbers([9, 1, 9, 0])).toEqual([9, 1, 9]);
});

test("works on large integers too", () => {
  const large = [3_000_000_001, 3_000_000_002, 2 ** 53 - 1, 1e21];
  expect(oddNumbers(large)).toEqual([3_000_000_001, 2 ** 53 - 1]);
});

test("gives an empty array for an empty array", () => {
  expect(oddNumbers([])).toEqual([]);
});

test("gives a new array every time, even when nothing is dropped", () => {
  for (const numbers of [[1, 3], [2], []]) {
    const odd = oddNumbers(numbers);
    expect(odd, "The result must not be the input itself.").not.toBe(numbers);
    expect(oddNumbers(numbers), "Two calls must not share one array.").not.toBe(
      odd,
    );
  }
});

test("leaves its input unchanged", () => {
  expectUnchanged([4, 3, 2, 1], oddNumbers);
});

test("keeps every odd number, in order, and no even one", () => {
  fc.assert(
    fc.property(fc.array(awkward.integer()), (numbers) => {
      const odd = numbers.filter((n) => !Number.isInteger(n / 2));
      expect(oddNumbers(numbers)).toEqual(odd);
    }),
  );
});
