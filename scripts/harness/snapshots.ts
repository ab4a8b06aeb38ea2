// These run after the answer, which may have replaced any built-in. So they use only counted loops
// and these references, taken beforehand.
const { ownKeys, getOwnPropertyDescriptor, getPrototypeOf, setPrototypeOf, isExtensible } = Reflect;
const { is } = Object;

export type Key = string | symbol;

/** An object as it once was. */
export interface Snapshot {
  readonly object: object;
  readonly prototype: object | null;
  readonly extensible: boolean;
  readonly keys: readonly Key[];
  readonly properties: readonly PropertyDescriptor[];
}

export function snapshotOf(object: object): Snapshot {
  const keys = ownKeys(object);
  const properties = keys.map((key) => {
    const property = getOwnPropertyDescriptor(object, key) ?? {};
    // It must not inherit a `get` or a `value` that is later put on Object.prototype.
    setPrototypeOf(property, null);
    return property;
  });
  const [prototype, extensible] = [getPrototypeOf(object), isExtensible(object)];
  return { object, prototype, extensible, keys, properties };
}

export function isKept({ object, keys, properties }: Snapshot, index: number): boolean {
  const now = getOwnPropertyDescriptor(object, keys[index] as Key);
  const then = properties[index] as PropertyDescriptor;
  if (now === undefined || now.enumerable !== then.enumerable) return false;
  return "value" in then
    ? is(now.value, then.value) && now.writable === then.writable
    : now.get === then.get && now.set === then.set;
}

export function isUnchanged(snapshot: Snapshot): boolean {
  const { object, prototype, extensible, keys } = snapshot;
  if (getPrototypeOf(object) !== prototype || isExtensible(object) !== extensible) return false;
  if (ownKeys(object).length !== keys.length) return false;
  for (let index = 0; index < keys.length; index++) if (!isKept(snapshot, index)) return false;
  return true;
}

/** The prototypes that no global names, such as that of an array's iterator. */
export function hiddenPrototypes(): readonly object[] {
  const iterators = [[], "", new Map(), new Set(), "".matchAll(/./g)].map((each) =>
    each[Symbol.iterator](),
  );
  return [...iterators, function* () {}, async function* () {}, async () => {}].map(
    Object.getPrototypeOf,
  );
}
