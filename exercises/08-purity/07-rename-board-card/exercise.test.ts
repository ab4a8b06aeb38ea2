import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { type Board, renameCard } from "./exercise.ts";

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
  const cards = [{ id: 3, title: "Test", points: 1 }];
  const small = { name: "Launch", columns: [{ name: "Doing", cards }] };
  expectUnchanged(small, (board) => renameCard(board, 3, "Ship"));
  expectUnchanged(boardOf(), (board) => renameCard(board, 3, "Ship"));
});

test("shares the other cards (the same objects, not copies)", () => {
  const board = boardOf();
  const next = renameCard(board, 3, "Ship");
  expect(next.columns[1].cards[0]).toBe(board.columns[1].cards[0]);
  const other = renameCard(board, 2, "Ship");
  expect(other.columns[1].cards[1]).toBe(board.columns[1].cards[1]);
});

test("shares the other columns (the same objects, not copies)", () => {
  const board = boardOf();
  expect(renameCard(board, 3, "Ship").columns[0]).toBe(board.columns[0]);
  expect(renameCard(board, 3, "Ship").columns[2]).toBe(board.columns[2]);
});

test("gives the very same board when no card has the id", () => {
  const board = boardOf();
  expect(renameCard(board, 9, "Ship")).toBe(board);
  const empty = { name: "New", columns: [] };
  expect(renameCard(empty, 0, "Ship")).toBe(empty);
});

test("gives the very same board when the card has that title already", () => {
  const board = boardOf();
  expect(renameCard(board, 1, "Draw")).toBe(board);
});

test("goes by the id, when other cards have the old or the new title", () => {
  const board = boardOf(["Plan", "Ship", "Plan", "Plan"]);
  expect(renameCard(board, 3, "Ship")).toEqual(
    boardOf(["Plan", "Ship", "Plan", "Ship"]),
  );
  expect(renameCard(board, 0, "Ship")).toEqual(
    boardOf(["Ship", "Ship", "Plan", "Plan"]),
  );
});

test("uses the title exactly as given, however little it differs", () => {
  for (const title of ["plan", " Plan ", ""]) {
    expect(renameCard(boardOf(), 0, title)).toEqual(
      boardOf([title, "Draw", "Build", "Test"]),
    );
  }
});

test("tells two columns of the same name apart", () => {
  const columns = boardOf().columns.map((each) => ({ ...each, name: "Work" }));
  const board = { name: "Launch", columns };
  expect(renameCard(board, 3, "Ship").columns[0]).toBe(columns[0]);
  expect(renameCard(board, 3, "Ship").columns[1].cards[1].title).toBe("Ship");
});

test("renames any card on any board, and replaces only what holds it", () => {
  const titles = fc.constantFrom("Plan", "Ship", "");
  const ids = [0, 10, -1, 2, 7];
  // The ids are in no order, and the columns are cut from them anywhere.
  const boards = fc
    .tuple(
      fc.shuffledSubarray(ids, { minLength: 3 }),
      titles,
      fc.nat(2),
      fc.nat(3),
    )
    .map(([order, title, first, second]) => {
      const cards = order.map((id, points) => ({ id, title, points }));
      const cuts = [0, first, first + second, cards.length];
      const columns = ["A", "B", "A"].map((name, i) => ({
        name,
        cards: cards.slice(cuts[i], cuts[i + 1]),
      }));
      return { name: "Any", columns };
    });
  const partsOf = (board: Board) => [
    board,
    ...board.columns,
    ...board.columns.flatMap((column) => column.cards),
  ];
  fc.assert(
    fc.property(boards, fc.constantFrom(...ids), titles, (board, id, title) => {
      const before = partsOf(board);
      const changes = board.columns.some(({ cards }) =>
        cards.some((card) => card.id === id && card.title !== title),
      );
      const columns = board.columns.map(({ name, cards }) => ({
        name,
        cards: cards.map((card) => ({
          ...card,
          title: card.id === id ? title : card.title,
        })),
      }));
      const next = renameCard(board, id, title);
      expect(next).toEqual({ name: "Any", columns });
      expect(
        partsOf(next).filter((part) => !before.includes(part)).length,
        "A change makes three new objects: the card, its column and the board.",
      ).toBe(changes ? 3 : 0);
    }),
  );
});
