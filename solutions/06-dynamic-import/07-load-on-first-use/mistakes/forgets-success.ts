// `finally` runs after a success too, so nothing is ever remembered.
// Fails: test loads once
export function onFirstUse<T>(load: () => Promise<T>): () => Promise<T> {
  let pending: Promise<T> | undefined;
  return () => {
    if (pending === undefined) {
      pending = load().finally(() => {
        pending = undefined;
      });
    }
    return pending;
  };
}
