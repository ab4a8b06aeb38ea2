import fc from "fast-check";
import { awkward, countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { islice } from "./exercise.ts";

const PULLS = "This counts the items pulled from the source.";
const digits = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

function* count(): Generator<number> {
  for (let n = 0; ; n++) yield n;
}

test("yields from start to before stop, in steps", () => {
  expect([...islice(digits, 2, 8, 2)]).toEqual([2, 4, 6]);
});

test("counts the step from start, and not from 0", () => {
  expect([...islice(digits, 1, 9, 3)]).toEqual([1, 4, 7]);
});

test("goes to the end in steps of 1 unless told otherwise", () => {
  expect([...islice("teapot", 3)]).toEqual(["p", "o", "t"]);
});

test("ends early if the source does", () => {
  expect([...islice(digits, 8, 50)]).toEqual([8, 9]);
  expect([...islice(digits, 20, 50)]).toEqual([]);
  expect([...islice(digits, 8, 2 ** 32)]).toEqual([8, 9]);
});

test("is empty when start is not before stop", () => {
  expect([...islice(digits, 5, 2)]).toEqual([]);
  const source = countPulls(count());
  expect([...islice(source, 0, 0)]).toEqual([]);
  expect(source.pulls, PULLS).toBe(0);
  const other = countPulls(count());
  expect([...islice(other, 5, 2)]).toEqual([]);
  expect(other.pulls, PULLS).toBeLessThanOrEqual(2);
  expect({ leftOpen: other.pulls > 0 && !other.closed }).toEqual({
    leftOpen: false,
  });
});

test("undefined, an array and an emoji are each one item", () => {
  expect([...islice([0, undefined, [1, 2], null], 1)]).toEqual([
    undefined,
    [1, 2],
    null,
  ]);
  expect([...islice("😀a😀b", 1, 3)]).toEqual(["a", "😀"]);
});

test("works on an iterable whose iterator has only a next method", () => {
  expect([...islice(awkward.iterable(digits), 1, 3)]).toEqual([1, 2]);
});

test("never pulls the item at stop, and closes the source", () => {
  const source = countPulls(count());
  expect([...islice(source, 2, 5)]).toEqual([2, 3, 4]);
  expect({ pulls: source.pulls, closed: source.closed }).toEqual({
    pulls: 5,
    closed: true,
  });
});

test("pulls only as far as the item asked for, and passes on a close", () => {
  const source = countPulls(count());
  const slice = islice(source, 2, Infinity, 3);
  expect(source.pulls, PULLS).toBe(0);
  const [first, second] = slice;
  expect([first, second]).toEqual([2, 5]);
  expect({ pulls: source.pulls, closed: source.closed }).toEqual({
    pulls: 6,
    closed: true,
  });
});

test("closes the iterator that it read from, whatever the step", () => {
  const events: string[] = [];
  function* read(): Generator<number> {
    try {
      yield* digits;
    } finally {
      events.push("close");
    }
  }
  expect([...islice({ [Symbol.iterator]: read }, 1, 6, 3)]).toEqual([1, 4]);
  expect(events).toEqual(["close"]);
});

test("throws a RangeError at the call (when does a generator start?)", () => {
  expect(() => islice(digits, -1)).toThrow(RangeError);
  expect(() => islice(digits, 0, -1)).toThrow(RangeError);
  expect(() => islice(digits, 0, 5, 0)).toThrow(RangeError);
  expect(() => islice(digits, 0, 5, -1)).toThrow(RangeError);
});

test("throws a RangeError even when the slice would be empty", () => {
  expect(() => islice(digits, 5, 2, 0)).toThrow(RangeError);
  expect(() => islice(digits, 0, 0, 0)).toThrow(RangeError);
  expect(() => islice(digits, -1, -1)).toThrow(RangeError);
  expect(() => islice([], -1)).toThrow(RangeError);
});

test("can start a long way in (a recursion would overflow the stack)", () => {
  const [first] = islice(Array(20_000).fill("a").concat("b"), 20_000);
  expect(first).toBe("b");
});

test("two slices can be read in turn", () => {
  const left = islice(digits, 0, 4, 2)[Symbol.iterator]();
  const right = islice(digits, 5, 7)[Symbol.iterator]();
  const items = [left, right, left, right].map((each) => each.next().value);
  expect(items).toEqual([0, 5, 2, 6]);
});

test("leaves its input unchanged", () => {
  expectUnchanged([3, 2, 1], (items) => [...islice(items, 1, 2)]);
});

test("agrees with an array's slice, pulls no more, and closes the source", () => {
  const steps = fc.integer({ min: 1, max: 4 });
  const stops = fc.oneof(fc.nat(12), fc.constant(Infinity));
  const counts = fc.integer({ min: 1, max: 12 });
  const items = awkward.values();
  fc.assert(
    fc.property(
      fc.nat(8),
      stops,
      steps,
      counts,
      (start, stop, step, wanted) => {
        const source = countPulls(items);
        const got: object[] = [];
        for (const item of islice(source, start, stop, step)) {
          got.push({ item, pulls: source.pulls });
          if (got.length === wanted) break;
        }
        const { pulls, closed } = source;
        expect({
          got,
          pulledStop: pulls > stop,
          leftOpen: pulls > 0 && pulls < items.length && !closed,
        }).toEqual({
          got: items
            .map((item, index) => ({ item, pulls: index + 1 }))
            .slice(start, stop)
            .filter((_, index) => index % step === 0)
            .slice(0, wanted),
          pulledStop: false,
          leftOpen: false,
        });
      },
    ),
  );
});
