// The count is created afresh for each ticket, so every ticket is number 1.
// Fails: test one machine counts up from 1
export function ticketMachine(prefix: string): () => string {
  return () => {
    let count = 0;
    count += 1;
    return `${prefix}-${count}`;
  };
}
