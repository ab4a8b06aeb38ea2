import { ObjectStore, PairStore } from "./stores/two.ts";

// #region suite
interface Store {
  get(key: string): number | undefined;
  set(key: string, value: number): void;
}

const promises: Record<string, (store: Store) => boolean> = {
  "the last write wins": (store) => {
    store.set("mug", 1);
    store.set("mug", 2);
    return store.get("mug") === 2;
  },
  "a new store has nothing": (store) =>
    ["mug", "toString"].every((key) => store.get(key) === undefined),
};

const brokenBy = (make: () => Store): string[] =>
  Object.keys(promises).filter((title) => !promises[title](make()));

console.log(
  "Map",
  brokenBy(() => new Map()),
);
console.log(
  "PairStore",
  brokenBy(() => new PairStore()),
);
console.log(
  "ObjectStore",
  brokenBy(() => new ObjectStore()),
);
// #endregion
