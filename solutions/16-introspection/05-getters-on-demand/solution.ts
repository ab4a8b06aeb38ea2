export type Getters<T> = {
  [Key in keyof T & string as `get${Capitalize<Key>}`]: () => T[Key];
};

const getterName = (key: string): string =>
  `get${key.charAt(0).toUpperCase()}${key.slice(1)}`;

export function gettersFor<T extends object>(record: T): Getters<T> {
  const get = (_target: object, name: string | symbol) => {
    // Going from keys to names needs no guess about the key's first letter,
    // and a symbol matches nothing.
    const key = Object.keys(record).find((key) => getterName(key) === name);
    if (key === undefined) return undefined;
    return () => Reflect.get(record, key);
  };
  // A proxy may not hide the keys of a frozen target, so it gets an empty one.
  return new Proxy({}, { get }) as Getters<T>;
}
