// The reader pauses at yield, before it has left a copy for the other one.
// Fails: test the readers can take turns
export function tee<T>(
  items: Iterable<T>,
): [IterableIterator<T>, IterableIterator<T>] {
  const source = items[Symbol.iterator]();

  function* reader(mine: T[], theirs: T[]): Generator<T> {
    while (true) {
      while (mine.length > 0) yield* mine.splice(0);
      const step = source.next();
      if (step.done) return;
      yield step.value;
      theirs.push(step.value);
    }
  }

  const left: T[] = [];
  const right: T[] = [];
  return [reader(left, right), reader(right, left)];
}
