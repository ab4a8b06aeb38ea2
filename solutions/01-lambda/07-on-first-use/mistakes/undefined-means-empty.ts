// A result of undefined looks like no result, so make runs again each time.
// Fails: test calls make only once when its result is undefined
export function onFirstUse<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    if (value === undefined) value = make();
    return value;
  };
}
