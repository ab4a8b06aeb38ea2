import { ObjectStore, PairStore } from "./stores/two.ts";

// #region suite
interface Store {
  get(key: string): number | undefined;
  set(key: string, value: number): void;
}

const checks: Record<string, (store: Store) => boolean> = {
  "the last write wins": (store) => {
    store.set("mug", 1);
    store.set("mug", 2);
    return store.get("mug") === 2;
  },
  "a new store has nothing": (store) =>
    ["mug", "toString"].every((key) => store.get(key) === undefined),
};

const brokenBy = (make: () => Store): string[] =>
  Object.keys(checks).filter((title) => !checks[title](make()));

const makers: Record<string, () => Store> = {
  Map: () => new Map(),
  PairStore: () => new PairStore(),
  ObjectStore: () => new ObjectStore(),
};

for (const [name, make] of Object.entries(makers)) {
  console.log(name, brokenBy(make));
}
// #endregion
