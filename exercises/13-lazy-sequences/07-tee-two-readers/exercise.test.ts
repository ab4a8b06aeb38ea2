import fc from "fast-check";
import { countPulls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { tee } from "./exercise.ts";

function* count(): Generator<number> {
  for (let n = 0; ; n++) yield n;
}

/** Reads a reader to its end, or fails if it seems to have none. */
const drain = <T>(reader: Iterable<T>): T[] => [...countPulls(reader)];

test("each reader sees every item of a one-pass source", () => {
  const [left, right] = tee(countPulls(["A1", "A2"]));
  expect(drain(left)).toEqual(["A1", "A2"]);
  expect(drain(right)).toEqual(["A1", "A2"]);
});

test("the readers can take turns, and overtake each other", () => {
  const [left, right] = tee(countPulls("abc"));
  const turns = [left, right, right, right, left, left];
  expect(turns.map((reader) => reader.next().value).join("")).toBe("aabcbc");
});

test("pulls each item once, when the first reader asks for it", () => {
  const source = countPulls(count());
  const [left, right] = tee(source);
  expect(source.pulls).toBe(0);
  const pullsAfterEach = [left, left, right, right, right].map((reader) => {
    reader.next();
    return source.pulls;
  });
  expect(pullsAfterEach).toEqual([1, 2, 2, 2, 3]);
});

test("undefined is an item like any other", () => {
  const items = [undefined, 0, undefined];
  expect(tee(countPulls(items)).map(drain)).toEqual([items, items]);
});

test("an empty source gives two empty readers", () => {
  expect(tee([]).map(drain)).toEqual([[], []]);
});

test("one reader stopping early does not stop the other", () => {
  const [left, right] = tee(countPulls("abc"));
  for (const _item of left) break;
  expect(drain(right)).toEqual(["a", "b", "c"]);
});

test("works on an array, and leaves it unchanged", () => {
  const read = expectUnchanged([2, 1], (items) => tee(items).map(drain));
  expect(read).toEqual([
    [2, 1],
    [2, 1],
  ]);
});

test("whatever the order of turns, each reader counts up without a gap", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom("left", "right")), (turns) => {
      const source = countPulls(count());
      const [left, right] = tee(source);
      const seen = { left: 0, right: 0 };
      for (const turn of turns) {
        expect({ left, right }[turn].next().value).toBe(seen[turn]++);
      }
      expect(source.pulls).toBe(Math.max(seen.left, seen.right));
    }),
  );
});
