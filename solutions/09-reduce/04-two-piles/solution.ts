export function partition<T>(
  items: readonly T[],
  keep: (item: T) => boolean,
): [T[], T[]] {
  // Each call starts with new piles that nobody else can see, so pushing keeps
  // the function pure and saves copying a pile for every item.
  return items.reduce<[T[], T[]]>(
    ([passed, failed], item) => {
      (keep(item) ? passed : failed).push(item);
      return [passed, failed];
    },
    [[], []],
  );
}
