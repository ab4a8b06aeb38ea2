import fc from "fast-check";
import {
  awkward,
  countCalls,
  countPulls,
  expectUnchanged,
} from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { starMap } from "./exercise.ts";

const list = (...args: unknown[]): unknown[] => args;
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
  const rows: number[][] = [[], [1, 2, 3, 4, 5, 6]];
  expect([...starMap(rows, list)]).toEqual([[], [1, 2, 3, 4, 5, 6]]);
});

test("passes the whole row, however many parameters fn declares", () => {
  const rows: [number, number][] = [[5, 2]];
  expect([...starMap(rows, (n, times = 1) => n * times)]).toEqual([10]);
});

test("an array or undefined in a row is one argument like any other", () => {
  const rows: unknown[][] = [[[1, 2], undefined, 3]];
  expect([...starMap(rows, list)]).toEqual([[[1, 2], undefined, 3]]);
});

test("yields every result, even undefined", () => {
  const rows = awkward.values().map((value): [unknown] => [value]);
  expect([...starMap(rows, (value) => value)]).toEqual(awkward.values());
});

test("calls fn for each row, even the same row twice", () => {
  const row: [number] = [10];
  let total = 0;
  const add = (n: number): number => {
    total += n;
    return total;
  };
  expect([...starMap([row, row], add)]).toEqual([10, 20]);
});

test("does not hide an error from fn", () => {
  const refuse = (name: string, quantity: number): string => {
    throw new Error(`cannot sell ${quantity} x ${name}`);
  };
  expect(() => [...starMap(order, refuse)]).toThrow("cannot sell 2 x mug");
});

test("pulls a row and calls the function only when a result is wanted", () => {
  const rows = countPulls(squares());
  const power = countCalls(Math.pow);
  const results = starMap(rows, power);
  expect(rows.pulls, "This counts the rows pulled.").toBe(0);
  const [first, second] = results;
  expect([first, second]).toEqual([1, 4]);
  expect({ pulls: rows.pulls, calls: power.calls.length }).toEqual({
    pulls: 2,
    calls: 2,
  });
});

test("copes with many rows (a recursion would overflow the stack)", () => {
  const rows: [number][] = Array(20_000).fill([1]);
  const results = [...starMap(rows, (n) => n)];
  expect(results.length, "This counts the results.").toBe(20_000);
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

test("the types work for longer rows, and the result is a Generator", () => {
  const rows: [string, number, boolean, null][] = [["mug", 2, true, null]];
  const results: Generator<boolean> = starMap(
    rows,
    (_name, _count, gift, note) => {
      expectTypeOf(gift).toEqualTypeOf<boolean>();
      expectTypeOf(note).toEqualTypeOf<null>();
      return gift;
    },
  );
  expect(results.next().value).toBe(true);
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
    fc.property(
      fc.array(fc.array(awkward.value(), { maxLength: 5 }), { maxLength: 4 }),
      (rows) => {
        const source = countPulls(rows);
        expect(
          Array.from(starMap(source, list), (row) => ({
            row,
            pulls: source.pulls,
          })),
        ).toEqual(rows.map((row, index) => ({ row, pulls: index + 1 })));
      },
    ),
  );
});
