function parsePort(text: string): number {
  if (!/^\d+$/.test(text)) throw new Error(`${text} is not a port`);
  return Number(text);
}

try {
  console.log(["8080", "http", "3000", "eighty"].map(parsePort));
} catch (error) {
  console.log(error instanceof Error ? error.message : String(error));
}
