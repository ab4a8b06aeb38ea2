export function ticketMachine(prefix: string): () => string {
  // This line runs once for each machine, so each gets a count of its own,
  // which no other code can reach.
  let count = 0;
  return () => {
    count += 1;
    return `${prefix}-${count}`;
  };
}
