// `refused` goes back to 0 whenever a movement succeeds, but a step hands on
// the whole stock, even the parts that it leaves alone.
// Fails: test remembers earlier refusals
export type Stock = { level: number; refused: number };

export function applyMovement(stock: Stock, movement: number): Stock {
  const level = stock.level + movement;
  return level < 0
    ? { level: stock.level, refused: stock.refused + 1 }
    : { level, refused: 0 };
}

export function replay(movements: readonly number[]): Stock {
  return movements.reduce(applyMovement, { level: 0, refused: 0 });
}
