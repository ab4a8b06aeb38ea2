// The comparison runs after the answer, which may have replaced any built-in. So it uses only
// counted loops and these references, taken beforehand.
const { ownKeys, getOwnPropertyDescriptor, getPrototypeOf, isExtensible } = Reflect;
const { is } = Object;

interface Snapshot {
  readonly object: object;
  readonly prototype: object | null;
  readonly extensible: boolean;
  readonly keys: readonly (string | symbol)[];
  readonly properties: readonly (PropertyDescriptor | undefined)[];
}

export interface TamperGuard {
  /** Records an object, its prototypes, and what it holds down to `depth`. */
  readonly watch: (value: unknown, depth: number) => void;
  readonly isIntact: () => boolean;
}

export function createTamperGuard(): TamperGuard {
  const seen = new Set<unknown>();
  const snapshots: Snapshot[] = [];

  function watch(value: unknown, depth: number): void {
    if (Object(value) !== value || seen.has(value)) return;
    seen.add(value);
    const object = value as object;
    const keys = ownKeys(object);
    const properties = keys.map((key) => getOwnPropertyDescriptor(object, key));
    const prototype = getPrototypeOf(object);
    snapshots.push({ object, prototype, extensible: isExtensible(object), keys, properties });
    watch(prototype, 0);
    keys.forEach((key, index) => {
      const inner: unknown = properties[index]?.value;
      if (key === "prototype") watch(inner, 0);
      else if (depth > 0 && !isPlainFunction(inner)) watch(inner, depth - 1);
    });
  }

  function isIntact(): boolean {
    for (let index = 0; index < snapshots.length; index++) {
      if (!isUnchanged(snapshots[index] as Snapshot)) return false;
    }
    return true;
  }

  return { watch, isIntact };
}

/** Replacing a function shows in its owner. Only classes hold more that is worth recording. */
function isPlainFunction(value: unknown): boolean {
  return typeof value === "function" && !/^[A-Z]/.test(value.name);
}

function isUnchanged({ object, prototype, extensible, keys, properties }: Snapshot): boolean {
  if (getPrototypeOf(object) !== prototype || isExtensible(object) !== extensible) return false;
  if (ownKeys(object).length !== keys.length) return false;
  for (let index = 0; index < keys.length; index++) {
    const now = getOwnPropertyDescriptor(object, keys[index] as PropertyKey);
    const then = properties[index];
    const same =
      is(now?.value, then?.value) &&
      now?.get === then?.get &&
      now?.set === then?.set &&
      now?.writable === then?.writable &&
      now?.enumerable === then?.enumerable;
    if (!same) return false;
  }
  return true;
}
