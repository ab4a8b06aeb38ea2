// Another column of the same name is copied as well, because the column is
// picked out by its name, and only ids are unique.
// Fails: test tells two columns of the same name apart
export type Card = Readonly<{ id: number; title: string; points: number }>;
export type Column = Readonly<{ name: string; cards: readonly Card[] }>;
export type Board = Readonly<{ name: string; columns: readonly Column[] }>;

export function renameCard(board: Board, id: number, title: string): Board {
  const isStale = (card: Card) => card.id === id && card.title !== title;
  const home = board.columns.find((column) => column.cards.some(isStale));
  if (home === undefined) return board;

  const updateCard = (card: Card) =>
    isStale(card) ? { ...card, title } : card;
  const columns = board.columns.map((column) =>
    column.name === home.name
      ? { ...column, cards: column.cards.map(updateCard) }
      : column,
  );
  return { ...board, columns };
}
