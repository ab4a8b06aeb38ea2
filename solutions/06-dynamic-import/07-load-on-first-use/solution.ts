export function onFirstUse<T>(load: () => Promise<T>): () => Promise<T> {
  // The promise exists as soon as the load starts, and the value only when it
  // ends. Keeping the promise leaves no gap for a second load to start in.
  let pending: Promise<T> | undefined;
  return () => {
    if (pending === undefined) {
      pending = load().catch((error) => {
        pending = undefined;
        throw error;
      });
    }
    return pending;
  };
}
