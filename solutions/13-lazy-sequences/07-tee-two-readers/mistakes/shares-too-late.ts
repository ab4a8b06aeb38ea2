// An item reaches the other reader too late: a generator pauses at `yield`, and
// the lines after it wait for its next pull.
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
