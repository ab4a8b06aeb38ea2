// With one type parameter, words cannot be scanned into numbers.
// Fails: type
export function scan<T>(
  items: readonly T[],
  step: (accumulator: T, item: T) => T,
  start: T,
): T[] {
  const history = [start];
  for (const item of items) {
    history.push(step(history[history.length - 1], item));
  }
  return history;
}
