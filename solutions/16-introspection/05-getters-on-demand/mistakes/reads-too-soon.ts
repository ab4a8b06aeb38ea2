// A method gives a stale value, because the record was read when the method was
// made, not when it was called.
// Fails: test reads the record when
export type Getters<T> = {
  [Key in keyof T & string as `get${Capitalize<Key>}`]: () => T[Key];
};

const getterName = (key: string): string =>
  `get${key.charAt(0).toUpperCase()}${key.slice(1)}`;

export function gettersFor<T extends object>(record: T): Getters<T> {
  const get = (_target: object, name: string | symbol) => {
    const key = Object.keys(record).find((key) => getterName(key) === name);
    if (key === undefined) return undefined;
    const value = Reflect.get(record, key);
    return () => value;
  };
  return new Proxy({}, { get }) as Getters<T>;
}
