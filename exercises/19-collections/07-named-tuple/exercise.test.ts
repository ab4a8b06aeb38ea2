import fc from "fast-check";
import { expect, expectTypeOf, test } from "vitest";
import { namedTuple } from "./exercise.ts";

test("pairs each name with the value in its position", () => {
  expect(namedTuple("x", "y")(11, 22)).toEqual({ x: 11, y: 22 });
});

test("freezes the record, since readonly is gone at run time", () => {
  const point = namedTuple("x", "y")(11, 22);
  Reflect.set(point, "x", 33);
  expect(point).toEqual({ x: 11, y: 22 });
  expect(point).toSatisfy(Object.isFrozen);
});

test("refuses a repeated name before any record is built", () => {
  expect(() => namedTuple("x", "y", "x")).toThrow();
});

test("gives each field the type of its own value", () => {
  const api = namedTuple("host", "port")(String("example.com"), Number(443));
  expectTypeOf(api).not.toBeAny();
  expectTypeOf(api.host).toEqualTypeOf<string>();
  expectTypeOf(api.port).toEqualTypeOf<number>();
  expectTypeOf<keyof typeof api>().toEqualTypeOf<"host" | "port">();
});

test("works out the types afresh for each record", () => {
  const box = namedTuple("value");
  expectTypeOf(box([1, 2].length).value).toEqualTypeOf<number>();
  expectTypeOf(box(new Date(0)).value).toEqualTypeOf<Date>();
});

test("has the compiler refuse what cannot be right", () => {
  const point = namedTuple("x", "y");
  const corner = point(Number(11), Number(22));
  // @ts-expect-error there is no such field
  void corner.z;
  // @ts-expect-error too few values
  void (() => point(11));
  // @ts-expect-error too many values
  void (() => point(11, 22, 33));
  void (() => {
    // @ts-expect-error fields are readonly
    corner.x = 33;
  });
});

test("gives back the names and values that went in", () => {
  const names = fc.shuffledSubarray(["id", "length", "host", "port"]);
  fc.assert(
    fc.property(names, fc.nat(99), (names, first) => {
      const values = names.map((_, index) => first + index);
      const record = namedTuple(...names)(...values);
      const fields = new Map(Object.entries(record));
      expect(fields).toEqual(
        new Map(names.map((name, n) => [name, values[n]])),
      );
    }),
  );
});
