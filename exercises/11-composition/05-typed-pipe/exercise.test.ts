import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { pipe } from "./exercise.ts";

const split = (text: string): string[] => text.split(",");
const size = (parts: string[]): number => parts.length;
const isMany = (count: number): boolean => count > 2;
const boxed = (many: boolean): { many: boolean } => ({ many });

test("runs the steps from left to right", () => {
  expect(pipe("3,4,5", split, size, isMany, boxed)).toEqual({ many: true });
});

test("with no steps, gives the value and keeps its type", () => {
  const result = pipe([1, 2]);
  expect(result).toEqual([1, 2]);
  expectTypeOf(result).toEqualTypeOf<number[]>();
});

test("the result has the type that the last step returns", () => {
  expectTypeOf(pipe("3,4", split)).toEqualTypeOf<string[]>();
  expectTypeOf(pipe("3,4", split, size)).toEqualTypeOf<number>();
  expectTypeOf(pipe("3,4", split, size, isMany)).toEqualTypeOf<boolean>();
  const box = pipe("3,4", split, size, isMany, boxed);
  expectTypeOf(box).toEqualTypeOf<{ many: boolean }>();
});

test("a step needs no annotation to know what it is given", () => {
  const result = pipe(
    [3, 4],
    (numbers) => {
      expectTypeOf(numbers).toEqualTypeOf<number[]>();
      return numbers.join("+");
    },
    (text) => {
      expectTypeOf(text).toEqualTypeOf<string>();
      return text.length;
    },
  );
  expect(result).toBe(3);
});

test("a step that does not suit what comes before is a type error", () => {
  // @ts-expect-error a first step for numbers must not accept a string
  pipe("3,4", isMany);
  // @ts-expect-error a second step for numbers must not accept an array
  pipe("3,4", split, isMany);
  // @ts-expect-error a third step for booleans must not accept a number
  pipe("3,4", split, size, boxed);
  // @ts-expect-error a fourth step for arrays must not accept a boolean
  pipe("3,4", split, size, isMany, size);
});

test("gives the same result as the nested calls", () => {
  const double = (n: number): number => n * 2;
  const next = (n: number): number => n + 1;
  fc.assert(
    fc.property(fc.nat(99), (n) => {
      expect(pipe(n, next, double, String)).toBe(String(double(next(n))));
    }),
  );
});
