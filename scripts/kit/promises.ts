export interface Deferred<T> {
  readonly promise: Promise<T>;
  readonly resolve: (value: T) => void;
  readonly reject: (reason: unknown) => void;
}

/** A promise that the test settles by hand, so that it decides what finishes first. */
export function deferred<T = void>(): Deferred<T> {
  let controls!: Omit<Deferred<T>, "promise">;
  const promise = new Promise<T>((resolve, reject) => {
    controls = { resolve, reject };
  });
  return { promise, ...controls };
}

/** Resolves once every promise callback that is ready has run. It waits for no clock. */
export function settle(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") setImmediate(resolve);
    else setTimeout(resolve);
  });
}
