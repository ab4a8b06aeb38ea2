// concat opens up an item that is itself an array.
// Fails: test keeps an item whole
export function partition<T>(
  items: readonly T[],
  keep: (item: T) => boolean,
): [T[], T[]] {
  return items.reduce<[T[], T[]]>(
    ([passed, failed], item) =>
      keep(item)
        ? [passed.concat(item), failed]
        : [passed, failed.concat(item)],
    [[], []],
  );
}
