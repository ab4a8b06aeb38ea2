// Callers see only the overloads, and none of them allows a value alone.
// Fails: type
type Step<In, Out> = (value: In) => Out;

export function pipe<A, B>(value: A, ab: Step<A, B>): B;
export function pipe<A, B, C>(value: A, ab: Step<A, B>, bc: Step<B, C>): C;
export function pipe<A, B, C, D>(
  value: A,
  ab: Step<A, B>,
  bc: Step<B, C>,
  cd: Step<C, D>,
): D;
export function pipe<A, B, C, D, E>(
  value: A,
  ab: Step<A, B>,
  bc: Step<B, C>,
  cd: Step<C, D>,
  de: Step<D, E>,
): E;
export function pipe(
  value: unknown,
  ...steps: Step<unknown, unknown>[]
): unknown {
  return steps.reduce((result, step) => step(result), value);
}
