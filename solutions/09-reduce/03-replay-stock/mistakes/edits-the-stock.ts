// `applyMovement` changes the stock that it is given, which goes unnoticed
// inside `replay` but costs other callers their old stock.
// Fails: test leaves its inputs unchanged
export type Stock = { level: number; refused: number };

export function applyMovement(stock: Stock, movement: number): Stock {
  if (stock.level + movement < 0) stock.refused += 1;
  else stock.level += movement;
  return stock;
}

export function replay(movements: readonly number[]): Stock {
  return movements.reduce(applyMovement, { level: 0, refused: 0 });
}
