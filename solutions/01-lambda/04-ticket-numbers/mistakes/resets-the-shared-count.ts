// There is still one count for all machines, and now each new one wipes it.
// Fails: test two machines count separately
let count = 0;

export function ticketMachine(prefix: string): () => string {
  count = 0;
  return () => {
    count += 1;
    return `${prefix}-${count}`;
  };
}
