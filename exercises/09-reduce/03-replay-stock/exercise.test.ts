import fc from "fast-check";
import { awkward, expectUnchanged } from "foldlings/kit";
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

test("a refusal counts once, however much was missing", () => {
  expect(applyMovement(stock(3, 2), -10)).toEqual(stock(3, 3));
  expect(applyMovement(stock(0, 0), -10)).toEqual(stock(0, 1));
});

test("fills an order for exactly what is left", () => {
  expect(applyMovement(stock(3, 0), -3)).toEqual(stock(0, 0));
});

test("remembers earlier refusals", () => {
  expect(applyMovement(stock(3, 2), 1)).toEqual(stock(4, 2));
  expect(applyMovement(stock(3, 2), -3)).toEqual(stock(0, 2));
});

test("a movement of 0 changes nothing, even on an empty shelf", () => {
  expect(applyMovement(stock(3, 1), 0)).toEqual(stock(3, 1));
  expect(applyMovement(stock(0, 0), 0)).toEqual(stock(0, 0));
});

test("replays a log from first to last", () => {
  expect(replay([10, -4, -7, -6])).toEqual(stock(0, 1));
});

test("a later delivery does not fill an order that was refused", () => {
  expect(replay([-2, -2, 0, 5, -1])).toEqual(stock(4, 2));
});

test("a movement may be a fraction, or very large", () => {
  expect(replay([2.5, -1])).toEqual(stock(1.5, 0));
  expect(replay([3_000_000_000, -1])).toEqual(stock(2_999_999_999, 0));
});

test("an empty log leaves an empty shelf", () => {
  expect(replay([])).toEqual(stock(0, 0));
});

test("replays a log of 20,000 movements, as the loop did", () => {
  expect(replay(Array(20_000).fill(1))).toEqual(stock(20_000, 0));
});

test("leaves its inputs unchanged", () => {
  expectUnchanged(stock(3, 0), (before) => applyMovement(before, 1));
  expectUnchanged(stock(3, 0), (before) => applyMovement(before, -9));
  expectUnchanged(stock(3, 0), (before) => applyMovement(before, -3));
  expectUnchanged([5, -2, 1], replay);
});

test("replaying a log, or applying each movement, agrees with the loop", () => {
  fc.assert(
    fc.property(fc.array(awkward.number()), (log) => {
      const expected = stock(0, 0);
      let applied = stock(0, 0);
      for (const movement of log) {
        if (expected.level + movement < 0) expected.refused += 1;
        else expected.level += movement;
        applied = applyMovement(applied, movement);
      }
      expect(applied).toEqual(expected);
      expect(replay(log)).toEqual(expected);
    }),
  );
});
