// The chain is followed for only one step, but a cause may have a cause of its
// own, and so on to any depth.
// Fails: test follows a cause that has a cause
export type Failure = Readonly<{ message: string; cause?: Failure }>;

export function rootCause(failure: Failure): string {
  return failure.cause ? failure.cause.message : failure.message;
}
