// The width is measured over every field, so a long name that is left out
// pushes the values across.
// Fails: test measures only the names that are shown
export type Fields = Readonly<Record<string, string | number | undefined>>;

export function tagColumns(fields: Fields): string[] {
  const shown = Object.entries(fields).filter(
    ([, value]) => value !== "" && value !== undefined,
  );
  const width = Math.max(...Object.keys(fields).map((name) => name.length));
  return shown.map(([name, value]) => `${name.padEnd(width)}  ${value}`);
}
