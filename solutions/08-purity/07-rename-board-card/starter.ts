import { todo } from "foldlings/kit";

export type Card = Readonly<{ id: number; title: string; points: number }>;
export type Column = Readonly<{ name: string; cards: readonly Card[] }>;
export type Board = Readonly<{ name: string; columns: readonly Column[] }>;

/**
 * Give a board in which one card has a new title, leaving the original
 * unchanged. Other cards and other columns must be the same objects as before.
 * If there is no such card, or it has that title already, give the same board.
 */
export function renameCard(board: Board, id: number, title: string): Board {
  return todo();
}
