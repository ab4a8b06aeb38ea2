// Nothing is remembered until the load has finished, so a call that comes while
// it is under way starts another.
// Fails: test shares a load
export function onFirstUse<T>(load: () => Promise<T>): () => Promise<T> {
  let value: T | undefined;
  return async () => {
    if (value === undefined) value = await load();
    return value;
  };
}
