// `make` runs as soon as `onFirstUse` is called, so the work is done even if
// nobody ever asks for the result.
// Fails: test does not call make until somebody asks
export function onFirstUse<T>(make: () => T): () => T {
  const value = make();
  return () => value;
}
