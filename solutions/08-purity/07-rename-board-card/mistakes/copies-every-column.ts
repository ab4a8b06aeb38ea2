// The values are right, but every column is a new object, because `map` and
// spread make one even when nothing in it differs.
// Fails: test shares the other columns
export type Card = Readonly<{ id: number; title: string; points: number }>;
export type Column = Readonly<{ name: string; cards: readonly Card[] }>;
export type Board = Readonly<{ name: string; columns: readonly Column[] }>;

export function renameCard(board: Board, id: number, title: string): Board {
  const columns = board.columns.map((column) => ({
    ...column,
    cards: column.cards.map((card) =>
      card.id === id ? { ...card, title } : card,
    ),
  }));
  return { ...board, columns };
}
