// All the machines share one count, and making a new machine sets it back to
// the start for every one of them.
// Fails: test two machines count separately
let count = 0;

export function ticketMachine(prefix: string): () => string {
  count = 0;
  return () => {
    count += 1;
    return `${prefix}-${count}`;
  };
}
