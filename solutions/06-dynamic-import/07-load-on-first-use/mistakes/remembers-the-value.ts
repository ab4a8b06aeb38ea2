// Until the value arrives the variable is empty, so a second call loads again.
// Fails: test shares a load
export function onFirstUse<T>(load: () => Promise<T>): () => Promise<T> {
  let value: T | undefined;
  return async () => {
    if (value === undefined) value = await load();
    return value;
  };
}
