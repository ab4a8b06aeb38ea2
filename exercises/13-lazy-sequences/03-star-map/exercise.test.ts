import fc from "fast-check";
import { countCalls, countPulls, expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { starMap } from "./exercise.ts";

const list = (...args: number[]): number[] => args;
const order: [string, number][] = [["mug", 2]];

function* squares(): Generator<[number, number]> {
  for (let n = 1; ; n++) yield [n, 2];
}

test("spreads each row into the function", () => {
  const rows: [number, number][] = [
    [2, 5],
    [3, 2],
    [10, 3],
  ];
  expect([...starMap(rows, Math.pow)]).toEqual([32, 9, 1000]);
});

test("passes a row of any length, and nothing else", () => {
  const rows: number[][] = [[], [1, 2, 3]];
  expect([...starMap(rows, list)]).toEqual([[], [1, 2, 3]]);
});

test("pulls a row and calls the function only when a result is wanted", () => {
  const rows = countPulls(squares());
  const power = countCalls(Math.pow);
  const results = starMap(rows, power);
  expect(rows.pulls).toBe(0);
  const [first, second] = results;
  expect([first, second]).toEqual([1, 4]);
  expect({ pulls: rows.pulls, calls: power.calls.length }).toEqual({
    pulls: 2,
    calls: 2,
  });
});

test("each parameter has its column's type, and the result has fn's", () => {
  const [result] = starMap(order, (name, quantity) => {
    expectTypeOf(name).toEqualTypeOf<string>();
    expectTypeOf(quantity).toEqualTypeOf<number>();
    return { label: `${quantity} x ${name}` };
  });
  expectTypeOf(result).toEqualTypeOf<{ label: string }>();
  expect(result).toEqual({ label: "2 x mug" });
});

test("a function that does not suit the rows is a type error", () => {
  // @ts-expect-error a function of two numbers must not accept a string
  starMap(order, Math.pow);
  // @ts-expect-error a function of three arguments must not accept pairs
  starMap(order, (a: string, b: number, c: number) => a + b + c);
});

test("leaves its input unchanged", () => {
  expectUnchanged([[2, 1], [3]], (rows) => [...starMap(rows, list)]);
});

test("gathering the arguments again gives back the rows", () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(9), { maxLength: 3 })), (rows) => {
      expect([...starMap(rows, list)]).toEqual(rows);
    }),
  );
});
