export type Stock = { level: number; refused: number };

// The step knows nothing of lists, so it serves a live feed as well as a log.
export function applyMovement(stock: Stock, movement: number): Stock {
  const level = stock.level + movement;
  return level < 0
    ? { ...stock, refused: stock.refused + 1 }
    : { ...stock, level };
}

export function replay(movements: readonly number[]): Stock {
  return movements.reduce(applyMovement, { level: 0, refused: 0 });
}
