// A reader pulls a new item ahead of those waiting for it: while it is paused
// at a `yield`, the other reader can add to its backlog.
// Fails: test items that arrive while a reader is catching up
export function tee<T>(
  items: Iterable<T>,
): [IterableIterator<T>, IterableIterator<T>] {
  const source = items[Symbol.iterator]();

  function* reader(mine: T[], theirs: T[]): Generator<T> {
    while (true) {
      yield* mine.splice(0);
      const step = source.next();
      if (step.done) return;
      theirs.push(step.value);
      yield step.value;
    }
  }

  const left: T[] = [];
  const right: T[] = [];
  return [reader(left, right), reader(right, left)];
}
