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

/** Stands for the result of a promise that has none yet, so that a failure says so in words. */
export const PENDING: string = "the promise is still pending";

/** What a promise gives, or `PENDING` if it is still waiting once everything ready has run. */
export function soon<T>(promise: Promise<T>): Promise<T | string> {
  return Promise.race([promise, settle().then(() => PENDING)]);
}

/** As `soon`, but in the form of `Promise.allSettled`, so that a rejection can be compared too. */
export async function outcomeOf<T>(promise: Promise<T>): Promise<PromiseSettledResult<T> | string> {
  const settled = Promise.allSettled([promise]).then(([outcome]) => outcome);
  await settle();
  return Promise.race([settled, PENDING]);
}

/** Lets a test look at a promise later, even if it rejects in the meantime. */
export function hold<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}
