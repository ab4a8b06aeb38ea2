export type Bounce<T> =
  { kind: "done"; value: T } | { kind: "more"; next: () => Bounce<T> };

function outside(line: string, at: number, count: number): number {
  if (at === line.length) return count;
  if (line[at] === '"') return inside(line, at + 1, count);
  return outside(line, at + 1, line[at] === "," ? count + 1 : count);
}

function inside(line: string, at: number, count: number): number {
  if (at === line.length) return count;
  if (line[at] === '"') return outside(line, at + 1, count);
  return inside(line, at + 1, count);
}

/**
 * Count the fields in a line of CSV. Make the two functions above return
 * bounces, each dealing with one character at most, so that a long line does
 * not overflow the stack. No loops, and do not reassign a variable.
 */
export function countFields(line: string): Bounce<number> {
  return { kind: "done", value: outside(line, 0, 1) };
}
