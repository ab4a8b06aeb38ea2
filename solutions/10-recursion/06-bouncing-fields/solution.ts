export type Bounce<T> =
  { kind: "done"; value: T } | { kind: "more"; next: () => Bounce<T> };

const done = (value: number): Bounce<number> => ({ kind: "done", value });
const more = (next: () => Bounce<number>): Bounce<number> => ({
  kind: "more",
  next,
});

// Every call sits behind an arrow, so each function has returned before the
// next one starts, whichever of the two that is.
function outside(line: string, at: number, count: number): Bounce<number> {
  if (at === line.length) return done(count);
  if (line[at] === '"') return more(() => inside(line, at + 1, count));
  const fields = line[at] === "," ? count + 1 : count;
  return more(() => outside(line, at + 1, fields));
}

function inside(line: string, at: number, count: number): Bounce<number> {
  if (at === line.length) return done(count);
  if (line[at] === '"') return more(() => outside(line, at + 1, count));
  return more(() => inside(line, at + 1, count));
}

export function countFields(line: string): Bounce<number> {
  return outside(line, 0, 1);
}
