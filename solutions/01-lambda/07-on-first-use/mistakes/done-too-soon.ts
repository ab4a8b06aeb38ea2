// The flag is set before make returns, so a failure counts as a result.
// Fails: test tries again after make throws
export function onFirstUse<T>(make: () => T): () => T {
  let done = false;
  let value: T;
  return () => {
    if (!done) {
      done = true;
      value = make();
    }
    return value;
  };
}
