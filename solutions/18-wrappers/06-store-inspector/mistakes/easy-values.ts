// The `"read"` check never sees a store lose 0, a fault that stays hidden as
// long as only truthy values are tried.
// Fails: test loses 0, under read
export interface Store {
  get(key: string): number | undefined;
  set(key: string, value: number): void;
  delete(key: string): void;
  keys(): Iterable<string>;
}

type Check = (make: () => Store) => boolean;

const timesListed = (store: Store, key: string): number =>
  [...store.keys()].filter((listed) => listed === key).length;

function stocked(make: () => Store): Store {
  const store = make();
  store.set("mug", 4);
  store.set("pot", 3);
  return store;
}

const checks: Record<string, Check> = {
  empty: (make) => {
    const store = make();
    return (
      [...store.keys()].length === 0 && store.get("toString") === undefined
    );
  },
  read: (make) => {
    const store = stocked(make);
    return store.get("mug") === 4 && store.get("pot") === 3;
  },
  overwrite: (make) => {
    const store = stocked(make);
    store.set("mug", 5);
    return store.get("mug") === 5 && timesListed(store, "mug") === 1;
  },
  delete: (make) => {
    const store = stocked(make);
    store.set("pan", 2);
    store.delete("mug");
    return (
      store.get("mug") === undefined &&
      timesListed(store, "mug") === 0 &&
      store.get("pan") === 2
    );
  },
  separate: (make) => {
    const [first, second] = [make(), make()];
    first.set("kettle", 1);
    return second.get("kettle") !== 1;
  },
};

export function brokenPromises(make: () => Store): string[] {
  const holds = (check: Check): boolean => {
    try {
      return check(make);
    } catch {
      return false;
    }
  };
  return Object.keys(checks).filter((name) => !holds(checks[name]));
}
