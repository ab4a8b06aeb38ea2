// A suite that stores only truthy values never sees a store lose 0.
// Fails: test loses 0
export interface Store {
  get(key: string): number | undefined;
  set(key: string, value: number): void;
  delete(key: string): void;
  keys(): Iterable<string>;
}

type Check = (make: () => Store) => boolean;

const keysOf = (store: Store): string => [...store.keys()].sort().join();

function stocked(make: () => Store): Store {
  const store = make();
  store.set("mug", 4);
  store.set("pot", 2);
  return store;
}

const checks: Record<string, Check> = {
  empty: (make) => {
    const store = make();
    return keysOf(store) === "" && store.get("toString") === undefined;
  },
  read: (make) => {
    const store = stocked(make);
    return store.get("mug") === 4 && store.get("pot") === 2;
  },
  overwrite: (make) => {
    const store = stocked(make);
    store.set("mug", 5);
    return store.get("mug") === 5 && keysOf(store) === "mug,pot";
  },
  delete: (make) => {
    const store = stocked(make);
    store.delete("mug");
    return store.get("mug") === undefined && keysOf(store) === "pot";
  },
  separate: (make) => {
    const [first, second] = [make(), make()];
    first.set("kettle", 1);
    return second.get("kettle") === undefined;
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
