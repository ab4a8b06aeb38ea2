export type Failure = Readonly<{ message: string; cause?: Failure }>;

export function rootCause(failure: Failure): string {
  // A cause is a Failure too, so the same question can be put to it.
  if (failure.cause === undefined) return failure.message;
  return rootCause(failure.cause);
}
