export function onFirstUse<T>(make: () => T): () => T {
  // The box tells "no result yet" from "the result was undefined". If make
  // throws, the assignment never happens, so the next call tries again.
  let box: { value: T } | undefined;
  return () => {
    if (box === undefined) box = { value: make() };
    return box.value;
  };
}
