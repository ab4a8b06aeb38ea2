// The ends are typed, but nothing checks that one step suits the next.
// Fails: rule no-any
// Fails: type
export function pipe<A, Result = A>(
  value: A,
  ...steps: ((value: any) => any)[]
): Result {
  return steps.reduce((result: any, step) => step(result), value);
}
