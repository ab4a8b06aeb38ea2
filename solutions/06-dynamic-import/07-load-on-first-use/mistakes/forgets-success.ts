// A load that worked is forgotten just as a failed one is, as happens with
// `finally`, which runs after both.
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
