import fc from "fast-check";
import { awkward, countCalls } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { pipe } from "./exercise.ts";

const split = (text: string): string[] => text.split(",");
const size = (parts: string[]): number => parts.length;
const isMany = (count: number): boolean => count > 2;
const boxed = (many: boolean): { many: boolean } => ({ many });

test("runs the steps from left to right", () => {
  expect(pipe("3,4,5", split, size, isMany, boxed)).toEqual({ many: true });
});

test("a step that is listed twice runs twice", () => {
  const double = (n: number): number => n * 2;
  expect(pipe(3, double, double)).toBe(12);
});

test("with no steps, gives the value and keeps its type", () => {
  const result = pipe([1, 2]);
  expect(result).toEqual([1, 2]);
  expectTypeOf(result).toEqualTypeOf<number[]>();
});

test("gives each step one argument, even if it is null or undefined", () => {
  const lose = countCalls((_value: null): undefined => undefined);
  const restore = countCalls((_value: undefined): null => null);
  expect(pipe(null, lose, restore, lose)).toBeUndefined();
  expect(lose.calls).toEqual([[null], [null]]);
  expect(restore.calls).toEqual([[undefined]]);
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

test("every step knows what it is given, however many there are", () => {
  const text: string = "a";
  const one = pipe(text, (a) => ({ a }));
  expectTypeOf(one).toEqualTypeOf<{ a: string }>();
  const two = pipe(
    text,
    (a) => ({ a }),
    (b) => ({ b }),
  );
  expectTypeOf(two).toEqualTypeOf<{ b: typeof one }>();
  const three = pipe(
    text,
    (a) => ({ a }),
    (b) => ({ b }),
    (c) => ({ c }),
  );
  expectTypeOf(three).toEqualTypeOf<{ c: typeof two }>();
  const four = pipe(
    text,
    (a) => ({ a }),
    (b) => ({ b }),
    (c) => ({ c }),
    (d) => ({ d }),
  );
  expectTypeOf(four).toEqualTypeOf<{ d: typeof three }>();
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

test("every joint is checked, not only the last", () => {
  // @ts-expect-error the first of two steps must suit the value
  pipe("3,4", isMany, boxed);
  // @ts-expect-error the first of three steps must suit the value
  pipe("3,4", isMany, boxed, String);
  // @ts-expect-error the second of three steps must suit the first
  pipe("3,4", split, isMany, boxed);
  // @ts-expect-error the first of four steps must suit the value
  pipe("3,4", isMany, String, split, size);
  // @ts-expect-error the second of four steps must suit the first
  pipe("3,4", split, isMany, String, split);
  // @ts-expect-error the third of four steps must suit the second
  pipe("3,4", split, size, boxed, String);
});

test("a step must take everything that might come before it", () => {
  const first = (parts: string[]): string | undefined => parts[0];
  expectTypeOf(pipe(first(["3"]))).toEqualTypeOf<string | undefined>();
  expectTypeOf(pipe(["3"], first)).toEqualTypeOf<string | undefined>();
  // @ts-expect-error a step for strings must not accept what may be undefined
  pipe(["3"], first, split);
});

test("gives the same result as the nested calls", () => {
  const wrap = (value: unknown): unknown[] => [value];
  const same = (value: unknown): unknown => value;
  fc.assert(
    fc.property(awkward.value(), (value) => {
      expect(pipe(value)).toBe(value);
      expect(pipe(value, same, wrap, wrap)).toEqual(wrap(wrap(value)));
    }),
  );
});
