import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Comment, readingOrder } from "./exercise.ts";

const post = (id: number, ...replies: Comment[]): Comment => ({ id, replies });

test("a comment with no replies is one row, at depth 0", () => {
  expect(readingOrder(post(7))).toEqual([{ id: 7, depth: 0 }]);
});

test("keeps replies in their order (which one does pop take?)", () => {
  const rows = readingOrder(post(1, post(3), post(2), post(4)));
  expect(rows.map((row) => row.id)).toEqual([1, 3, 2, 4]);
});

test("finishes with one reply's replies before going on to the next", () => {
  expect(readingOrder(post(1, post(2, post(3)), post(4)))).toEqual([
    { id: 1, depth: 0 },
    { id: 2, depth: 1 },
    { id: 3, depth: 2 },
    { id: 4, depth: 1 },
  ]);
});

test("gives a row for every comment, whatever its id", () => {
  const again = post(0);
  expect(readingOrder(post(5, post(5, again), again))).toEqual([
    { id: 5, depth: 0 },
    { id: 5, depth: 1 },
    { id: 0, depth: 2 },
    { id: 0, depth: 1 },
  ]);
});

test("copes with a thread 50,000 replies deep, with others joining in", () => {
  const aside = post(-1);
  let thread = post(50_000);
  for (let id = 49_999; id >= 0; id--) {
    if (id < 12_000) thread = post(id, aside, thread);
    else if (id < 49_900) thread = post(id, thread);
    else thread = post(id, thread, aside);
  }
  const rows = readingOrder(thread);
  expect(rows.length, "This is the number of rows.").toBe(62_101);
  expect(rows[1]).toEqual({ id: -1, depth: 1 });
  expect(rows[62_000]).toEqual({ id: 50_000, depth: 50_000 });
  expect(rows.at(-1)).toEqual({ id: -1, depth: 49_901 });
});

test("copes when a deep argument is always the first of two replies", () => {
  // Going down is the test. The last comment ends it there, because the way
  // back up is slow for an answer that copies its list of waiting comments.
  const bottom = new Error("This is the bottom of the thread.");
  const aside = post(-1);
  let thread: Comment = {
    id: 0,
    get replies(): Comment[] {
      throw bottom;
    },
  };
  for (let id = 1; id <= 9000; id++) thread = post(id, thread, aside);
  try {
    readingOrder(thread);
  } catch (error) {
    if (error === bottom) return;
    throw error;
  }
  throw new Error("The last comment of the argument was never reached.");
});

test("leaves its input unchanged", () => {
  expectUnchanged(post(1, post(2, post(4), post(5)), post(3)), readingOrder);
});

test("gives back the rows that a thread was built from", () => {
  const reply = fc.record(
    { id: awkward.integer(), depth: fc.integer({ min: 1, max: 4 }) },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(reply), (replies) => {
      const latest = [post(0)];
      const rows = [{ id: 0, depth: 0 }];
      for (const wanted of replies) {
        // A reply can be at most one level below the row before it.
        const depth = Math.min(wanted.depth, latest.length);
        const comment = post(wanted.id);
        latest[depth - 1].replies.push(comment);
        latest.splice(depth, Infinity, comment);
        rows.push({ id: comment.id, depth });
      }
      expect(readingOrder(latest[0])).toEqual(rows);
    }),
  );
});
