// The next call is made before its bounce is returned, so the stack fills: an
// argument is worked out at once, even if an arrow wraps it later.
// Fails: test counts a very long line
export type Bounce<T> =
  { kind: "done"; value: T } | { kind: "more"; next: () => Bounce<T> };

const more = (rest: Bounce<number>): Bounce<number> => ({
  kind: "more",
  next: () => rest,
});

function outside(line: string, at: number, count: number): Bounce<number> {
  if (at === line.length) return { kind: "done", value: count };
  if (line[at] === '"') return more(inside(line, at + 1, count));
  return more(outside(line, at + 1, line[at] === "," ? count + 1 : count));
}

function inside(line: string, at: number, count: number): Bounce<number> {
  if (at === line.length) return { kind: "done", value: count };
  if (line[at] === '"') return more(outside(line, at + 1, count));
  return more(inside(line, at + 1, count));
}

export function countFields(line: string): Bounce<number> {
  return outside(line, 0, 1);
}
