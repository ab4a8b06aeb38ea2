import fc from "fast-check";
import { countCalls } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import { dataLast } from "./exercise.ts";

const pad = (text: string, width: number, fill: string): string =>
  text.padStart(width, fill);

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

test("the wrong settings or data are type errors", () => {
  const padTo = dataLast(pad);
  // @ts-expect-error a string must not be accepted as the width
  padTo("3", "0");
  // @ts-expect-error a missing setting must not be accepted
  padTo(3);
  // @ts-expect-error a number must not be accepted as the text
  void (() => padTo(3, "0")(7));
});

test("gives what the original gives, for any number of settings", () => {
  const list = (data: number, ...settings: number[]) => [data, ...settings];
  fc.assert(
    fc.property(fc.nat(9), fc.array(fc.nat(9)), (data, settings) => {
      expect(dataLast(list)(...settings)(data)).toEqual([data, ...settings]);
    }),
  );
});
