// Every ticket is number 1, because the count starts afresh on each call or its
// new value is never kept.
// Fails: test one machine counts up from 1
export function ticketMachine(prefix: string): () => string {
  return () => {
    let count = 0;
    count += 1;
    return `${prefix}-${count}`;
  };
}
