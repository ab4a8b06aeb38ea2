import fc from "fast-check";
import { awkward, countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { batches } from "./exercise.ts";

const PULLS = "This counts the items pulled from the source.";

function* count(): Generator<number> {
  for (let n = 0; ; n++) yield n;
}

test("yields each batch as an array of its own", () => {
  expect([...batches("abcde", 2)]).toEqual([["a", "b"], ["c", "d"], ["e"]]);
});

test("yields a full batch without pulling the next item", () => {
  const source = countPulls(count());
  const groups = batches(source, 3);
  expect(source.pulls, PULLS).toBe(0);
  expect(groups.next().value).toEqual([0, 1, 2]);
  expect(source.pulls, PULLS).toBe(3);
  expect(groups.next().value).toEqual([3, 4, 5]);
  expect(source.pulls, PULLS).toBe(6);
});

test("never yields an empty batch", () => {
  expect([...batches([], 2)]).toEqual([]);
  expect([...batches("ab", 2)]).toEqual([["a", "b"]]);
});

test("an array or undefined is one item like any other", () => {
  expect([...batches([[1, 2], [], undefined], 2)]).toEqual([
    [[1, 2], []],
    [undefined],
  ]);
});

test("a batch is never the input array itself", () => {
  const items = [1, 2];
  expect([...batches(items, 2)][0]).not.toBe(items);
  expect([...batches(items, 3)][0]).not.toBe(items);
});

test("a batch belongs to the caller, who may empty it or add to it", () => {
  const emptied = Array.from(batches("abcde", 2), (batch) => batch.splice(0));
  expect(emptied).toEqual([["a", "b"], ["c", "d"], ["e"]]);
  const signed = Array.from(batches("abc", 2), (batch) => {
    batch.push("!");
    return batch.join("");
  });
  expect(signed).toEqual(["ab!", "c!"]);
});

test("two uploads can take turns", () => {
  const [left, right] = [batches("abcd", 2), batches("wxyz", 2)];
  const sent = [left, right, left, right].map((each) => each.next().value);
  expect(sent).toEqual([
    ["a", "b"],
    ["w", "x"],
    ["c", "d"],
    ["y", "z"],
  ]);
});

test("batches can themselves be batched", () => {
  expect([...batches(batches("abc", 1), 2)]).toEqual([[["a"], ["b"]], [["c"]]]);
});

test("works on an iterable whose iterator has only a next method", () => {
  expect([...batches(awkward.iterable("abc"), 2)]).toEqual([["a", "b"], ["c"]]);
});

test("fills a large batch (a recursion would overflow the stack)", () => {
  const [first] = batches(Array(20_001).fill("a"), 20_000);
  expect(first.length, "This counts the items in the batch.").toBe(20_000);
});

test("leaves its input unchanged", () => {
  expectUnchanged([3, 2, 1], (items) => [...batches(items, 2)]);
});

test("the batches hold every item, and each is yielded when it is full", () => {
  const sizes = fc.integer({ min: 1, max: 5 });
  fc.assert(
    fc.property(fc.array(awkward.value()), sizes, (items, size) => {
      const source = countPulls(items);
      const starts = [...items.keys()].filter((index) => index % size === 0);
      expect(
        Array.from(batches(source, size), (batch) => ({
          batch,
          pulls: source.pulls,
        })),
      ).toEqual(
        starts.map((start) => ({
          batch: items.slice(start, start + size),
          pulls: Math.min(start + size, items.length),
        })),
      );
    }),
  );
});
