// A field whose value is 0 is left out, as in any test for truthiness: 0 is
// falsy, but it is also a genre.
// Fails: test keeps genre 0
export type Fields = Readonly<Record<string, string | number | undefined>>;

export function tagColumns(fields: Fields): string[] {
  const shown = Object.entries(fields).filter(([, value]) => value);
  const width = Math.max(...shown.map(([name]) => name.length));
  return shown.map(([name, value]) => `${name.padEnd(width)}  ${value}`);
}
