export type Card = Readonly<{ id: number; title: string; points: number }>;
export type Column = Readonly<{ name: string; cards: readonly Card[] }>;
export type Board = Readonly<{ name: string; columns: readonly Column[] }>;

export function renameCard(board: Board, id: number, title: string): Board {
  const isStale = (card: Card) => card.id === id && card.title !== title;
  const holdsStale = (column: Column) => column.cards.some(isStale);

  // Each level asks before it copies, because map always makes a new array.
  const updateCard = (card: Card) =>
    isStale(card) ? { ...card, title } : card;
  const updateColumn = (column: Column) =>
    holdsStale(column)
      ? { ...column, cards: column.cards.map(updateCard) }
      : column;

  if (!board.columns.some(holdsStale)) return board;
  return { ...board, columns: board.columns.map(updateColumn) };
}
