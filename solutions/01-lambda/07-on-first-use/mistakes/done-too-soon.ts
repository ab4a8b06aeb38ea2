// The work is marked as done before `make` has returned, so a call that throws
// counts as a result and is never tried again.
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
