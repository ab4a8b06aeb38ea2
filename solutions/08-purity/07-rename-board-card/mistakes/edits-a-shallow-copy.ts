// The title is written into the caller's own card: a shallow copy, such as a
// spread makes, shares everything below its top level.
// Fails: test leaves the board unchanged
export type Card = Readonly<{ id: number; title: string; points: number }>;
export type Column = Readonly<{ name: string; cards: readonly Card[] }>;
export type Board = Readonly<{ name: string; columns: readonly Column[] }>;

export function renameCard(board: Board, id: number, title: string): Board {
  const copy = { ...board };
  const card = copy.columns
    .flatMap((column) => column.cards)
    .find((each) => each.id === id);
  if (card === undefined || card.title === title) return board;
  Object.assign(card, { title });
  return copy;
}
