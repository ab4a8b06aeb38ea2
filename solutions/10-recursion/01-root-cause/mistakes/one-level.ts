// This reads the cause's message without asking whether it has a cause too.
// Fails: test follows a cause that has a cause
export type Failure = Readonly<{ message: string; cause?: Failure }>;

export function rootCause(failure: Failure): string {
  return failure.cause ? failure.cause.message : failure.message;
}
