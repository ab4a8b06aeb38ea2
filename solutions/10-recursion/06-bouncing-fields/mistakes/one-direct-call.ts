// Between quotes, one call leads straight to the next with no bounce, which
// satisfies the types but fills the stack.
// Fails: test counts a very long quoted field
export type Bounce<T> =
  { kind: "done"; value: T } | { kind: "more"; next: () => Bounce<T> };

const more = (next: () => Bounce<number>): Bounce<number> => ({
  kind: "more",
  next,
});

function outside(line: string, at: number, count: number): Bounce<number> {
  if (at === line.length) return { kind: "done", value: count };
  if (line[at] === '"') return more(() => inside(line, at + 1, count));
  const fields = line[at] === "," ? count + 1 : count;
  return more(() => outside(line, at + 1, fields));
}

function inside(line: string, at: number, count: number): Bounce<number> {
  if (at === line.length) return { kind: "done", value: count };
  if (line[at] === '"') return more(() => outside(line, at + 1, count));
  return inside(line, at + 1, count);
}

export function countFields(line: string): Bounce<number> {
  return outside(line, 0, 1);
}
