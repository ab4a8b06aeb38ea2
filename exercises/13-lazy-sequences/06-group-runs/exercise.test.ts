import fc from "fast-check";
import {
  awkward,
  countCalls,
  countPulls,
  expectUnchanged,
} from "foldlings/kit";
import { expect, test } from "vitest";
import { groupRuns } from "./exercise.ts";

const PULLS = "This counts the items pulled from the source.";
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
  expect(sizes([1, "1", true])).toEqual([1, 1, 1]);
});

test("compares the keys even when the items are the same", () => {
  expect([...groupRuns(["n/a", "n/a"], (text) => Number(text))]).toEqual([
    [Number.NaN, ["n/a"]],
    [Number.NaN, ["n/a"]],
  ]);
});

test("an array or undefined is one item like any other", () => {
  expect([...groupRuns([[1], [2, 3], undefined], () => "all")]).toEqual([
    ["all", [[1], [2, 3], undefined]],
  ]);
});

test("gives key an item and nothing else", () => {
  const key = countCalls(itself<string>);
  Array.from(groupRuns("aa", key));
  expect(key.calls).toEqual(key.calls.map(() => ["a"]));
});

test("a run has an array of its own, which the caller may change", () => {
  const items = ["a", "a"];
  expect([...groupRuns(items, itself)][0][1]).not.toBe(items);
  const runs: string[][] = [];
  for (const [key, run] of groupRuns("aabbc", itself)) {
    if (key === "a") run.length = 0;
    if (key === "b") run.push("!");
    runs.push(run);
  }
  expect(runs).toEqual([[], ["b", "b", "!"], ["c"]]);
});

test("runs can themselves be grouped", () => {
  const byLength = groupRuns(
    groupRuns("aabbc", itself),
    ([, run]) => run.length,
  );
  const letters = Array.from(byLength, ([, runs]) => runs.map(([key]) => key));
  expect(letters).toEqual([["a", "b"], ["c"]]);
});

test("two results can be read in turn", () => {
  const left = groupRuns("abb", itself)[Symbol.iterator]();
  const right = groupRuns("xy", itself)[Symbol.iterator]();
  const runs = [left, right, left, right].map((each) => each.next().value);
  expect(runs).toEqual([
    ["a", ["a"]],
    ["x", ["x"]],
    ["b", ["b", "b"]],
    ["y", ["y"]],
  ]);
});

test("works on an iterable whose iterator has only a next method", () => {
  expect([...groupRuns(awkward.iterable("aab"), itself)]).toEqual([
    ["a", ["a", "a"]],
    ["b", ["b"]],
  ]);
});

test("pulls only one item past the run that is asked for", () => {
  const source = countPulls(count());
  const runs = groupRuns(source, (n) => Math.floor(n / 3));
  expect(source.pulls, PULLS).toBe(0);
  const [first, second] = runs;
  expect(first).toEqual([0, [0, 1, 2]]);
  expect(second).toEqual([1, [3, 4, 5]]);
  expect(source.pulls, PULLS).toBe(7);
});

test("copes with many runs (a recursion would overflow the stack)", () => {
  let runs = 0;
  for (const _run of groupRuns("ab".repeat(10_000), itself)) runs += 1;
  expect(runs, "This counts the runs.").toBe(20_000);
});

test("leaves its input unchanged", () => {
  expectUnchanged([2, 1, 1], (items) => [...groupRuns(items, itself)]);
});

test("finds the runs of any keys, pulling one item past each", () => {
  const stretch = fc.tuple(awkward.value(), fc.integer({ min: 1, max: 3 }));
  const keyLists = fc
    .array(stretch, { maxLength: 4 })
    .map((all) => all.flatMap(([key, times]) => Array(times).fill(key)));
  fc.assert(
    fc.property(keyLists, (keys) => {
      // The items are the positions 0, 1, 2 and so on.
      const items = [...keys.keys()];
      const starts = items.filter(
        (at) => at === 0 || keys[at] !== keys[at - 1],
      );
      const source = countPulls(items);
      const runs = groupRuns(source, (at) => keys[at]);
      expect(Array.from(runs, (run) => ({ run, pulls: source.pulls }))).toEqual(
        starts.map((start, index) => {
          const end = starts[index + 1] ?? items.length;
          return {
            run: [keys[start], items.slice(start, end)],
            pulls: Math.min(end + 1, items.length),
          };
        }),
      );
    }),
  );
});
