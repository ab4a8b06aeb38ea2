import { DESCRIBE, show } from "./show.ts";

export type Counted<Args extends unknown[], Result> = ((...args: Args) => Result) & {
  /** The arguments of each call so far. */
  readonly calls: readonly Args[];
};

/** Wraps a function so that a test can see how often it was called, and with what. */
export function countCalls<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): Counted<Args, Result> {
  const calls: Args[] = [];
  const counted = (...args: Args): Result => {
    calls.push(args);
    return fn(...args);
  };
  return Object.assign(counted, { calls });
}

export interface Pulled<T> extends IterableIterator<T> {
  /** How many items have been handed out. */
  readonly pulls: number;
  /** Whether the consumer has called `return`, as `break` in a `for...of` does. */
  readonly closed: boolean;
}

/**
 * Wraps a source in a one-pass iterator that counts what is taken from it.
 * It throws past `limit` items, so an eager answer fails at once on an endless source.
 */
export function countPulls<T>(source: Iterable<T>, limit: number = 1000): Pulled<T> {
  const iterator = source[Symbol.iterator]();
  const pulled = {
    pulls: 0,
    closed: false,
    next(): IteratorResult<T> {
      if (pulled.closed) return { done: true, value: undefined };
      const step = iterator.next();
      if (!step.done && ++pulled.pulls > limit) {
        throw new Error(`More than ${limit} items were pulled. Take only what is asked for.`);
      }
      return step;
    },
    return(): IteratorResult<T> {
      pulled.closed = true;
      iterator.return?.();
      return { done: true, value: undefined };
    },
    [Symbol.iterator]: (): Pulled<T> => pulled,
  };
  return Object.defineProperty(pulled, DESCRIBE, { value: () => `countPulls(${show(source)})` });
}
