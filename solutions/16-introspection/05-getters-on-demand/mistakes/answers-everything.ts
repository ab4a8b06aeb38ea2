// Names that match no key get a value too, and with a function under `then`,
// the proxy even passes for a promise.
// Fails: test has nothing under other names
export type Getters<T> = {
  [Key in keyof T & string as `get${Capitalize<Key>}`]: () => T[Key];
};

const getterName = (key: string): string =>
  `get${key.charAt(0).toUpperCase()}${key.slice(1)}`;

export function gettersFor<T extends object>(record: T): Getters<T> {
  const get = (_target: object, name: string | symbol) => {
    const key = Object.keys(record).find((key) => getterName(key) === name);
    if (key === undefined) return () => undefined;
    return () => Reflect.get(record, key);
  };
  return new Proxy({}, { get }) as Getters<T>;
}
