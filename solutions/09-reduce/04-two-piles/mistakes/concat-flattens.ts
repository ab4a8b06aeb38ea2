// An item that is itself an array is opened up and its contents go on the pile,
// as happens when it is handed to `concat`.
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
