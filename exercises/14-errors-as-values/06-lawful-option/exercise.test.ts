import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
import { expect, expectTypeOf, test } from "vitest";
import {
  flatMapOption,
  mapOption,
  none,
  type Option,
  orElse,
  some,
} from "./exercise.ts";

const anyValues = [
  ...awkward.values(),
  none,
  some(1),
  new Error("a value"),
  String,
];

test("mapOption changes the value", () => {
  expect(mapOption(some("abc"), (text) => text.length)).toEqual(some(3));
});

test("flatMapOption gives the step's own option", () => {
  expect(flatMapOption(some(3), (n) => some(n + 1))).toEqual(some(4));
  expect(flatMapOption(some(3), () => none)).toEqual(none);
});

test("calls the function once for a value, and never for none", () => {
  const step = countCalls((n: number) => some(n));
  expect(mapOption(none, step)).toEqual(none);
  expect(flatMapOption(none, step)).toEqual(none);
  mapOption(some(1), step);
  flatMapOption(some(2), step);
  expect(step.calls).toEqual([[1], [2]]);
});

test("mapOption boxes any result, even undefined or an option", () => {
  for (const value of anyValues) {
    expect(mapOption(some(1), () => value)).toEqual({ kind: "some", value });
  }
});

test("mapOption hands any value to the function, once", () => {
  for (const value of anyValues) {
    const change = countCalls((_value: unknown) => undefined);
    mapOption(some(value), change);
    expect(change.calls).toEqual([[value]]);
    expect(change.calls[0][0]).toBe(value);
  }
});

test("flatMapOption hands any value to the step, once", () => {
  for (const value of anyValues) {
    const next = countCalls((_value: unknown) => none);
    flatMapOption(some(value), next);
    expect(next.calls).toEqual([[value]]);
    expect(next.calls[0][0]).toBe(value);
  }
});

test("flatMapOption does not look inside the step's option", () => {
  for (const value of anyValues) {
    const result = flatMapOption(some(1), () => some(value));
    expect(result).toEqual({ kind: "some", value });
  }
});

test("orElse falls back for none, and only for none", () => {
  expect(orElse(none, "unset")).toBe("unset");
  for (const value of anyValues) {
    expect(orElse(some(value), "unset")).toBe(value);
  }
});

test("orElse gives the fallback as it is, even a function", () => {
  for (const fallback of anyValues) {
    expect(orElse(none, fallback)).toBe(fallback);
  }
});

test("knows none by its kind (is there only one such object?)", () => {
  const another: Option<number> = { kind: "none" };
  expect(mapOption(another, () => 1)).toEqual(none);
  expect(flatMapOption(another, () => some(1))).toEqual(none);
  expect(orElse(another, "unset")).toBe("unset");
});

test("calls the function afresh each time", () => {
  const option = some(1);
  const step = countCalls((n: number) => some(n));
  for (const _time of [1, 2]) {
    mapOption(option, step);
    flatMapOption(option, step);
  }
  expect(step.calls).toEqual([[1], [1], [1], [1]]);
});

test("does not turn a function that throws into none", () => {
  const buggy = (): never => {
    throw new Error("a bug");
  };
  expect(() => mapOption(some(1), buggy)).toThrow("a bug");
  expect(() => flatMapOption(some(1), buggy)).toThrow("a bug");
});

test("carries the types through", () => {
  const length = mapOption(some("abc"), (text) => {
    expectTypeOf(text).toEqualTypeOf<string>();
    return text.length;
  });
  const word = flatMapOption(some(3), (n) => {
    expectTypeOf(n).toEqualTypeOf<number>();
    return some(String(n));
  });
  expectTypeOf(length).toEqualTypeOf<Option<number>>();
  expectTypeOf(word).toEqualTypeOf<Option<string>>();
  const value = orElse(length, null);
  expectTypeOf(value).not.toBeAny();
  expectTypeOf(value).toEqualTypeOf<number | null>();
  // @ts-expect-error A step for flatMapOption must return an option.
  flatMapOption(none, () => 3);
});

test("keeps undefined and inner options in the types too", () => {
  const maybe = mapOption(some("abc"), (text) => text.at(5));
  const nested = mapOption(some(1), (n) => some(n));
  expectTypeOf(maybe).toEqualTypeOf<Option<string | undefined>>();
  expectTypeOf(nested).toEqualTypeOf<Option<Option<number>>>();
  const value = orElse(maybe, Number("1"));
  expectTypeOf(value).toEqualTypeOf<string | number | undefined>();
});

test("leaves its input unchanged", () => {
  expectUnchanged(some(1), (option) => mapOption(option, String));
  expectUnchanged(some(1), (option) => flatMapOption(option, () => some(2)));
  expectUnchanged(some([1]), (option) => orElse(option, [2]));
  expectUnchanged({ kind: "none" } as const, (option) => orElse(option, 2));
});

const values = fc.constantFrom(...anyValues);
const options = fc.oneof(
  fc.constant<Option<unknown>>({ kind: "none" }),
  values.map(some),
);

// Functions are picked by name, so that a failing input is easy to read.
const changes = {
  toText: (x: unknown): unknown => String(x),
  toArray: (x: unknown): unknown => [x],
  toUndefined: (): unknown => undefined,
};
const steps = {
  ifTruthy: (x: unknown): Option<unknown> => (x ? some(x) : none),
  typeName: (x: unknown): Option<unknown> => some(typeof x),
  boxTwice: (x: unknown): Option<unknown> => some(some(x)),
};
const change = fc.constantFrom("toText", "toArray", "toUndefined");
const step = fc.constantFrom("ifTruthy", "typeName", "boxTwice");

test("identity: mapping x => x changes nothing", () => {
  fc.assert(
    fc.property(options, (option) => {
      expect(mapOption(option, (x) => x)).toEqual(option);
    }),
  );
});

test("composition: two maps can be merged into one", () => {
  fc.assert(
    fc.property(options, change, change, (option, first, second) => {
      const [f, g] = [changes[first], changes[second]];
      expect(mapOption(mapOption(option, f), g)).toEqual(
        mapOption(option, (x) => g(f(x))),
      );
    }),
  );
});

test("left identity: some, then a step, is that step", () => {
  fc.assert(
    fc.property(values, step, (value, name) => {
      expect(flatMapOption(some(value), steps[name])).toEqual(
        steps[name](value),
      );
    }),
  );
});

test("right identity: some, as a step, changes nothing", () => {
  fc.assert(
    fc.property(options, (option) => {
      expect(flatMapOption(option, some)).toEqual(option);
    }),
  );
});

test("associativity: steps can be grouped either way", () => {
  fc.assert(
    fc.property(options, step, step, (option, first, second) => {
      const [f, g] = [steps[first], steps[second]];
      expect(flatMapOption(flatMapOption(option, f), g)).toEqual(
        flatMapOption(option, (x) => flatMapOption(f(x), g)),
      );
    }),
  );
});
