// The outermost message always comes back, as happens when an inner call finds
// the root but nobody returns what it found.
// Fails: test gives the message of the cause
export type Failure = Readonly<{ message: string; cause?: Failure }>;

export function rootCause(failure: Failure): string {
  if (failure.cause !== undefined) rootCause(failure.cause);
  return failure.message;
}
