import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { renameCard } from "./exercise.ts";

function boardOf(titles = ["Plan", "Draw", "Build", "Test"]) {
  const cards = titles.map((title, id) => ({ id, title, points: id + 1 }));
  return {
    name: "Launch",
    columns: [
      { name: "Done", cards: cards.slice(0, 2) },
      { name: "Doing", cards: cards.slice(2) },
      { name: "Later", cards: [] },
    ],
  };
}

test("renames the card, and keeps everything else", () => {
  expect(renameCard(boardOf(), 3, "Ship")).toEqual(
    boardOf(["Plan", "Draw", "Build", "Ship"]),
  );
});

test("leaves the board unchanged", () => {
  expectUnchanged(boardOf(), (board) => renameCard(board, 3, "Ship"));
});

test("shares the other cards (the same objects, not copies)", () => {
  const board = boardOf();
  const next = renameCard(board, 3, "Ship");
  expect(next.columns[1].cards[0]).toBe(board.columns[1].cards[0]);
});

test("shares the other columns (the same objects, not copies)", () => {
  const board = boardOf();
  const next = renameCard(board, 3, "Ship");
  expect(next.columns[0]).toBe(board.columns[0]);
  expect(next.columns[2]).toBe(board.columns[2]);
});

test("gives the very same board when no card has the id", () => {
  const board = boardOf();
  expect(renameCard(board, 9, "Ship")).toBe(board);
});

test("gives the very same board when the card has that title already", () => {
  const board = boardOf();
  expect(renameCard(board, 1, "Draw")).toBe(board);
});

test("renames any card, and doing it again changes nothing", () => {
  const titles = ["Plan", "Draw", "Build", "Test"];
  fc.assert(
    fc.property(fc.nat(3), fc.constantFrom("Ship", "Plan", ""), (id, title) => {
      const once = renameCard(boardOf(titles), id, title);
      expect(once).toEqual(boardOf(titles.with(id, title)));
      expect(renameCard(once, id, title)).toBe(once);
    }),
  );
});
