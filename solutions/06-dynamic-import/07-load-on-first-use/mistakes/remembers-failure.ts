// A failed load is remembered, and a rejected promise stays rejected, so one
// bad moment lasts for ever.
// Fails: test tries again
export function onFirstUse<T>(load: () => Promise<T>): () => Promise<T> {
  let pending: Promise<T> | undefined;
  return () => {
    if (pending === undefined) pending = load();
    return pending;
  };
}
