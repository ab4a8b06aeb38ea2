type Step<In, Out> = (value: In) => Out;

// Each letter is one step's result and the next step's parameter. The value
// comes first, so TypeScript can work along the row from left to right.
export function pipe<A>(value: A): A;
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
