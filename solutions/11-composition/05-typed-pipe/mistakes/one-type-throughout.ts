// With a single T, no step can turn a string into a number.
// Fails: type
export function pipe<T>(value: T, ...steps: ((value: T) => T)[]): T {
  return steps.reduce((result, step) => step(result), value);
}
