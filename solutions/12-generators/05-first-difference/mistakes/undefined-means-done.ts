// An `undefined` item is taken for the end of a side, but a step's `value`
// cannot say whether the items have run out.
// Fails: test undefined is an item
export function firstDifference<T>(
  left: Iterable<T>,
  right: Iterable<T>,
): number | undefined {
  const lefts = left[Symbol.iterator]();
  const rights = right[Symbol.iterator]();
  try {
    for (let position = 0; ; position++) {
      const a = lefts.next();
      const b = rights.next();
      if (a.value === undefined && b.value === undefined) return undefined;
      if (a.value !== b.value) return position;
    }
  } finally {
    lefts.return?.();
    rights.return?.();
  }
}
