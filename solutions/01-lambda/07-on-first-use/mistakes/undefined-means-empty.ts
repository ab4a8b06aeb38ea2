// A result of `undefined` looks the same as having no result yet, so `make`
// runs again on every call.
// Fails: test calls make only once when its result is undefined
export function onFirstUse<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    if (value === undefined) value = make();
    return value;
  };
}
