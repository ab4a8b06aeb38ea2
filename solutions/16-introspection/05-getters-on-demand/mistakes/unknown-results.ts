// The names are right, but every method has forgotten what it returns.
// Fails: type
export type Getters<T> = {
  [Key in keyof T & string as `get${Capitalize<Key>}`]: () => unknown;
};

const getterName = (key: string): string =>
  `get${key.charAt(0).toUpperCase()}${key.slice(1)}`;

export function gettersFor<T extends object>(record: T): Getters<T> {
  const get = (_target: object, name: string | symbol) => {
    const key = Object.keys(record).find((key) => getterName(key) === name);
    if (key === undefined) return undefined;
    return () => Reflect.get(record, key);
  };
  return new Proxy({}, { get }) as Getters<T>;
}
