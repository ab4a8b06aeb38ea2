// biome-ignore-all lint/performance/noAccumulatingSpread: see the lesson

// #region folds
function map<T, U>(items: readonly T[], change: (item: T) => U): U[] {
  return items.reduce<U[]>((done, item) => [...done, change(item)], []);
}

function filter<T>(items: readonly T[], keep: (item: T) => boolean): T[] {
  return items.reduce<T[]>(
    (kept, item) => (keep(item) ? [...kept, item] : kept),
    [],
  );
}

console.log(map([1, 2, 3], (n) => n * 2));
console.log(filter([1, 2, 3], (n) => n !== 2));
// #endregion
