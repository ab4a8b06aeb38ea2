// More items can join the queue while this reader is paused in yield*. It then
// pulls a new one from the source, ahead of those that are waiting.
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
