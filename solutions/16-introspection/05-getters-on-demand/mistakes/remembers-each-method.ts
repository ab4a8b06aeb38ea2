// A method outlives its deleted key, as happens when methods or keys are
// remembered from an earlier look at the record.
// Fails: test a method comes and goes with its key
export type Getters<T> = {
  [Key in keyof T & string as `get${Capitalize<Key>}`]: () => T[Key];
};

export function gettersFor<T extends object>(record: T): Getters<T> {
  const methods = new Map<string | symbol, () => unknown>();
  const get = (_target: object, name: string | symbol) => {
    for (const key of Object.keys(record)) {
      const method = `get${key.charAt(0).toUpperCase()}${key.slice(1)}`;
      methods.set(method, () => Reflect.get(record, key));
    }
    return methods.get(name);
  };
  return new Proxy({}, { get }) as Getters<T>;
}
