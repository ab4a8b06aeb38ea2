export function tee<T>(
  items: Iterable<T>,
): [IterableIterator<T>, IterableIterator<T>] {
  const source = items[Symbol.iterator]();

  // A queue holds only what its reader has yet to see, so memory grows with
  // the gap between the readers and not with the length of the source.
  function* reader(mine: T[], theirs: T[]): Generator<T> {
    while (true) {
      // splice hands over what is waiting, and leaves the queue empty. More
      // may arrive while this reader is paused, hence the loop.
      while (mine.length > 0) yield* mine.splice(0);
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
