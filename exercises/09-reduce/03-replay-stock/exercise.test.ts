import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { applyMovement, replay } from "./exercise.ts";

const stock = (level: number, refused: number) => ({ level, refused });

test("a delivery raises the level, and an order lowers it", () => {
  expect(applyMovement(stock(3, 0), 4)).toEqual(stock(7, 0));
  expect(applyMovement(stock(3, 0), -2)).toEqual(stock(1, 0));
});

test("refuses an order that is too large, and keeps the level", () => {
  expect(applyMovement(stock(3, 1), -4)).toEqual(stock(3, 2));
});

test("fills an order for exactly what is left", () => {
  expect(applyMovement(stock(3, 0), -3)).toEqual(stock(0, 0));
});

test("remembers earlier refusals", () => {
  expect(applyMovement(stock(3, 2), 1)).toEqual(stock(4, 2));
});

test("replays a log from first to last", () => {
  expect(replay([10, -4, -7, -6])).toEqual(stock(0, 1));
});

test("an empty log leaves an empty shelf", () => {
  expect(replay([])).toEqual(stock(0, 0));
});

test("leaves its inputs unchanged", () => {
  expectUnchanged(stock(3, 0), (before) => applyMovement(before, 1));
  expectUnchanged(stock(3, 0), (before) => applyMovement(before, -9));
  expectUnchanged([5, -2, 1], replay);
});

test("replaying one more movement is the same as applying it", () => {
  const movement = fc.integer({ min: -9, max: 9 });
  fc.assert(
    fc.property(fc.array(movement), movement, (log, last) => {
      expect(replay([...log, last])).toEqual(applyMovement(replay(log), last));
    }),
  );
});
