import fc from "fast-check";
import { countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { groupRuns } from "./exercise.ts";

const itself = <T>(item: T): T => item;

function* count(): Generator<number> {
  for (let n = 0; ; n++) yield n;
}

test("groups neighbours, and starts again when a key comes back", () => {
  expect([...groupRuns("aabccca", itself)]).toEqual([
    ["a", ["a", "a"]],
    ["b", ["b"]],
    ["c", ["c", "c", "c"]],
    ["a", ["a"]],
  ]);
});

test("compares the keys, and keeps the items", () => {
  expect([...groupRuns([200, 204, 503], (status) => status < 500)]).toEqual([
    [true, [200, 204]],
    [false, [503]],
  ]);
});

test("gives no runs for no items", () => {
  expect([...groupRuns([], itself)]).toEqual([]);
});

test("any value can be a key, even undefined", () => {
  const items = [undefined, undefined, null, 0, "", undefined];
  expect([...groupRuns(items, itself)]).toEqual([
    [undefined, [undefined, undefined]],
    [null, [null]],
    [0, [0]],
    ["", [""]],
    [undefined, [undefined]],
  ]);
});

test("compares keys with ===, so NaN and look-alike objects differ", () => {
  const sizes = (items: unknown[]) =>
    Array.from(groupRuns(items, itself), ([, run]) => run.length);
  const host = { port: 80 };
  expect(sizes([host, host, { port: 80 }])).toEqual([2, 1]);
  expect(sizes([Number.NaN, Number.NaN])).toEqual([1, 1]);
  expect(sizes([0, -0])).toEqual([2]);
});

test("pulls only one item past the run that is asked for", () => {
  const source = countPulls(count());
  const runs = groupRuns(source, (n) => Math.floor(n / 3));
  expect(source.pulls).toBe(0);
  const [first, second] = runs;
  expect(first).toEqual([0, [0, 1, 2]]);
  expect(second).toEqual([1, [3, 4, 5]]);
  expect(source.pulls).toBe(7);
});

test("leaves its input unchanged", () => {
  expectUnchanged([2, 1, 1], (items) => [...groupRuns(items, itself)]);
});

test("finds runs of any lengths", () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 3 })), (lengths) => {
      const runs = lengths.map((length, index): [string, string[]] => {
        const state = index % 2 === 0 ? "up" : "down";
        return [state, Array(length).fill(state)];
      });
      const source = countPulls(runs.flatMap(([, run]) => run));
      expect([...groupRuns(source, itself)]).toEqual(runs);
    }),
  );
});
