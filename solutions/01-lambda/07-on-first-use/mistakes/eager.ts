// This remembers the result, but does the work even if nobody asks for it.
// Fails: test does not call make until somebody asks
export function onFirstUse<T>(make: () => T): () => T {
  const value = make();
  return () => value;
}
