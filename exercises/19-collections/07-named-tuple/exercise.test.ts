import fc from "fast-check";
import { awkward } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { namedTuple } from "./exercise.ts";

test("pairs each name with the value in its position", () => {
  expect(namedTuple("x", "y")(11, 22)).toEqual({ x: 11, y: 22 });
});

test("freezes the record, since readonly is gone at run time", () => {
  const point = namedTuple("x", "y")(11, 22);
  Reflect.set(point, "x", 33);
  expect(point, "The test tried to set x to 33.").toEqual({ x: 11, y: 22 });
  expect(point).toSatisfy(Object.isFrozen);
});

test("holds the values themselves, and does not freeze them", () => {
  const tags = ["new"];
  expect(namedTuple("tags")(tags).tags).toBe(tags);
  expect(Object.isFrozen(tags), "The caller's array was frozen.").toBe(false);
});

test("builds a new frozen record at each call", () => {
  const point = namedTuple("x", "y");
  const points = [point(1, 2), point(3, 4)];
  expect(points).toEqual([
    { x: 1, y: 2 },
    { x: 3, y: 4 },
  ]);
  expect(points[1]).toSatisfy(Object.isFrozen);
  expect(namedTuple()()).toSatisfy(Object.isFrozen);
});

test("refuses a repeated name before any record is built", () => {
  expect(() => namedTuple("x", "y", "x")).toThrow(Error);
  expect(() => namedTuple("x", "y", "y", "z")).toThrow(Error);
});

test("refuses a repeated name that is falsy, or that objects inherit", () => {
  expect(() => namedTuple("", "")).toThrow(Error);
  expect(() => namedTuple("__proto__", "__proto__")).toThrow(Error);
});

test("takes any string as a name, even one that objects inherit", () => {
  const names = [...awkward.names(), " a"];
  const record = namedTuple(...names)(...names);
  expect(new Map(Object.entries(record))).toEqual(
    new Map(names.map((name) => [name, name])),
  );
});

test("gives each field the type of its own value", () => {
  const api = namedTuple("host", "port")("example.com", 443);
  expectTypeOf(api).not.toBeAny();
  expectTypeOf(api.host).toEqualTypeOf<string>();
  expectTypeOf(api.port).toEqualTypeOf<number>();
  expectTypeOf<keyof typeof api>().toEqualTypeOf<"host" | "port">();
});

test("types any number of fields, whatever their values", () => {
  const note = "soon" as string | undefined;
  const job = namedTuple("id", "tags", "note", "owner", "length", "run");
  const row = job(Number(1), [String("a")], note, null, new Date(0), Math.abs);
  expectTypeOf(row.id).toEqualTypeOf<number>();
  expectTypeOf(row.tags).toEqualTypeOf<string[]>();
  expectTypeOf(row.note).toEqualTypeOf<string | undefined>();
  expectTypeOf(row.owner).toEqualTypeOf<null>();
  expectTypeOf(row.length).toEqualTypeOf<Date>();
  expectTypeOf(row.run).toEqualTypeOf<typeof Math.abs>();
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
  // @ts-expect-error no values at all
  void (() => point());
  // @ts-expect-error too many values
  void (() => point(11, 22, 33));
  void (() => {
    // @ts-expect-error fields are readonly
    corner.x = 33;
    // @ts-expect-error the last field is readonly too
    corner.y = 33;
  });
});

test("gives back the names and values that went in", () => {
  const some = fc.uniqueArray(fc.tuple(awkward.name(), awkward.value()), {
    selector: ([name]) => name,
    maxLength: 4,
  });
  fc.assert(
    fc.property(some, (fields) => {
      const build = namedTuple(...fields.map(([name]) => name));
      const record = build(...fields.map(([, value]) => value));
      const byName = ([a]: [string, unknown], [b]: [string, unknown]) =>
        a < b ? -1 : 1;
      expect(Object.entries(record).sort(byName)).toEqual(
        fields.toSorted(byName),
      );
    }),
  );
});
