import fc from "fast-check";
import { awkward, countCalls } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { dataLast } from "./exercise.ts";

const pad = (text: string, width: number, fill: string): string =>
  text.padStart(width, fill);
const list = (data: unknown, ...settings: unknown[]) => [data, ...settings];

test("takes the settings first and the data last", () => {
  expect(dataLast(pad)(3, "0")("7")).toBe("007");
});

test("works for a function with no settings", () => {
  expect(dataLast((text: string) => text.length)()("mug")).toBe(3);
});

test("waits for the data, and does not pass on map's index", () => {
  const counted = countCalls(pad);
  const step = dataLast(counted)(3, "0");
  expect(counted.calls).toEqual([]);
  expect(["7"].map(step)).toEqual(["007"]);
  expect(counted.calls).toEqual([["7", 3, "0"]]);
});

test("waits, and passes the data alone, when there are no settings", () => {
  const counted = countCalls(list);
  const step = dataLast(counted)();
  expect(counted.calls).toEqual([]);
  expect(["a", "b"].map(step)).toEqual([["a"], ["b"]]);
});

test("keeps an array whole, as the data or as a setting", () => {
  expect(dataLast(list)([1, 2], [])([3, 4])).toEqual([[3, 4], [1, 2], []]);
});

test("undefined is data, or a setting, like any other", () => {
  expect(dataLast(list)(undefined, 0)(undefined)).toEqual([
    undefined,
    undefined,
    0,
  ]);
});

test("passes on the data and the settings themselves, not copies", () => {
  const [data, setting] = [{ pence: 1 }, { percent: 2 }];
  const given = dataLast(list)(setting)(data);
  expect(given[0]).toBe(data);
  expect(given[1]).toBe(setting);
});

test("calls fn afresh each time that data arrives", () => {
  const step = dataLast(list)("setting");
  const first = step("a");
  first.push("changed");
  expect(step("a")).toEqual(["a", "setting"]);
});

test("each step keeps its own settings", () => {
  const padTo = dataLast(pad);
  const [zeros, dots] = [padTo(3, "0"), padTo(2, ".")];
  expect([zeros("7"), dots("7"), zeros("8")]).toEqual(["007", ".7", "008"]);
});

test("the step has the types of fn's data and result", () => {
  const longerThan = dataLast((text: string, n: number) => text.length > n);
  expectTypeOf(longerThan).not.toBeAny();
  expectTypeOf(longerThan(3)).parameter(0).toEqualTypeOf<string>();
  expectTypeOf(longerThan(3)("mug")).toEqualTypeOf<boolean>();
});

test("keeps the types of many settings, and of optional ones", () => {
  type Five = [number, string, boolean, Date[], { on: boolean }];
  const many = dataLast((data: string[] | null, ..._settings: Five) => data);
  expectTypeOf<Parameters<typeof many>>().toEqualTypeOf<Five>();
  expectTypeOf(many(1, "", true, [], { on: true })(null)).toEqualTypeOf<
    string[] | null
  >();
  const fixed = dataLast((n: number, digits?: number) => n.toFixed(digits));
  expect([fixed()(2), fixed(1)(2)]).toEqual(["2", "2.0"]);
});

test("the wrong settings or data are type errors", () => {
  const padTo = dataLast(pad);
  // @ts-expect-error a string must not be accepted as the width
  padTo("3", "0");
  // @ts-expect-error a missing setting must not be accepted
  padTo(3);
  // @ts-expect-error a number must not be accepted as the text
  void (() => padTo(3, "0")(7));
  // @ts-expect-error a setting too many must not be accepted
  padTo(3, "0", "0");
  // @ts-expect-error the settings must not be accepted in another order
  padTo("0", 3);
  // @ts-expect-error a step must not be called without its data
  void (() => padTo(3, "0")());
  // @ts-expect-error a function with no settings must not accept one
  dataLast((text: string) => text.length)(3);
});

test("gives what the original gives, for any number of settings", () => {
  fc.assert(
    fc.property(
      awkward.value(),
      fc.array(awkward.value()),
      (data, settings) => {
        expect(dataLast(list)(...settings)(data)).toEqual([data, ...settings]);
      },
    ),
  );
});
