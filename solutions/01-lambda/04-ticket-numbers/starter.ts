let count = 0;

/**
 * Repair this. Each machine should number its own tickets from 1, whatever
 * other machines do.
 *
 * `() => string` is a function that takes nothing and returns a string.
 *
 * @example
 * const nextBug = ticketMachine("BUG");
 * nextBug(); // "BUG-1"
 * nextBug(); // "BUG-2"
 */
export function ticketMachine(prefix: string): () => string {
  return () => {
    count += 1;
    return `${prefix}-${count}`;
  };
}
