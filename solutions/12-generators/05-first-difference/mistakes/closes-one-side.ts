// Only the left side is closed, but a difference leaves both unfinished, and an
// iterator read by hand is not closed for you.
// Fails: test closes both sides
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
      if (a.done && b.done) return undefined;
      if (a.done || b.done || a.value !== b.value) return position;
    }
  } finally {
    lefts.return?.();
  }
}
