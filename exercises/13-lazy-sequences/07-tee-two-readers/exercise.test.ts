import fc from "fast-check";
import {
  awkward,
  countCalls,
  countPulls,
  expectUnchanged,
} from "foldlings/kit";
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
  expect(
    drain(right),
    "This is what the second reader gave, after the first had finished.",
  ).toEqual(["A1", "A2"]);
});

test("the readers can take turns, and overtake each other", () => {
  const [left, right] = tee(countPulls("abc"));
  const turns = [left, right, right, right, left, left];
  expect(turns.map((reader) => reader.next().value).join("")).toBe("aabcbc");
});

test("pulls each item once, when the first reader asks for it", () => {
  const source = countPulls(count());
  const [left, right] = tee(source);
  expect(source.pulls, "This counts the items pulled.").toBe(0);
  const pullsAfterEach = [left, left, right, right, right].map((reader) => {
    reader.next();
    return source.pulls;
  });
  expect(
    pullsAfterEach,
    "This counts the items pulled, after each turn.",
  ).toEqual([1, 2, 2, 2, 3]);
});

test("undefined is an item like any other", () => {
  const items = [undefined, 0, undefined];
  expect(tee(countPulls(items)).map(drain)).toEqual([items, items]);
});

test("both readers get the very same items, whatever they are", () => {
  const items = awkward.values();
  for (const read of tee(countPulls(items)).map(drain)) {
    expect(read).toEqual(items);
    expect(read.at(-1), "An object must not be copied.").toBe(items.at(-1));
  }
});

test("asks for only one iterator, which may have only a next method", () => {
  const open = countCalls((): Iterator<string> => {
    const letters = countPulls("ab");
    return { next: () => letters.next() };
  });
  const read = tee({ [Symbol.iterator]: open }).map(drain);
  expect(open.calls.length, "This counts the iterators asked for.").toBe(1);
  expect(read).toEqual([
    ["a", "b"],
    ["a", "b"],
  ]);
});

test("a loop over a reader carries on from where next left it", () => {
  const [left, right] = tee(["A1", "A2"]);
  left.next();
  expect([drain(right), drain(left)]).toEqual([["A1", "A2"], ["A2"]]);
});

test("items that arrive while a reader is catching up are not lost", () => {
  const [left, right] = tee(countPulls("abc"));
  const turns = [left, right, left, right, right, left];
  expect(turns.map((reader) => reader.next().value).join("")).toBe("aabbcc");
});

test("one reader can get a long way ahead", () => {
  const [left, right] = tee(Array(20_000).keys());
  for (let n = 0; n < 20_000; n++) left.next();
  expect(right.next().value).toBe(0);
});

test("a reader can itself be split in two", () => {
  const [left, right] = tee(countPulls("ab"));
  const read = [...tee(right), left].map((reader) => drain(reader).join(""));
  expect(read).toEqual(["ab", "ab", "ab"]);
});

test("an empty source gives two empty readers", () => {
  expect(tee([]).map(drain)).toEqual([[], []]);
});

test("one reader stopping early does not stop the other", () => {
  const [left, right] = tee(countPulls("abc"));
  for (const _item of left) break;
  expect(drain(right)).toEqual(["a", "b", "c"]);
});

test("either reader may stop early, whether it is ahead or behind", () => {
  for (const swapped of [false, true]) {
    for (const { lead, last } of [
      { lead: 0, last: "c" },
      { lead: 3, last: "a" },
    ]) {
      const readers = tee(countPulls("abcde"));
      const [stops, carriesOn] = swapped ? readers.toReversed() : readers;
      const read = Array.from({ length: lead }, () => carriesOn.next().value);
      for (const item of stops) if (item === last) break;
      expect([...read, ...drain(carriesOn)].join("")).toBe("abcde");
    }
  }
});

test("works on an array, and leaves it unchanged", () => {
  const read = expectUnchanged([2, 1], (items) => tee(items).map(drain));
  expect(read).toEqual([
    [2, 1],
    [2, 1],
  ]);
});

test("whatever the order of turns, each reader gets every item, then ends", () => {
  const lists = fc.array(awkward.value(), { maxLength: 5 });
  const orders = fc.array(fc.constantFrom("left", "right"), {
    maxLength: 14,
    size: "max",
  });
  fc.assert(
    fc.property(lists, orders, (items, turns) => {
      const source = countPulls(items);
      const [left, right] = tee(source);
      const got = turns.map((turn) => {
        const step = { left, right }[turn].next();
        return { gave: step.done ? [] : [step.value], pulls: source.pulls };
      });
      const seen = { left: 0, right: 0 };
      expect(got).toEqual(
        turns.map((turn) => {
          seen[turn] += 1;
          return {
            gave: items.slice(seen[turn] - 1, seen[turn]),
            pulls: Math.min(Math.max(seen.left, seen.right), items.length),
          };
        }),
      );
    }),
  );
});
