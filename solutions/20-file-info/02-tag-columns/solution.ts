export type Fields = Readonly<Record<string, string | number | undefined>>;

export function tagColumns(fields: Fields): string[] {
  // Naming the filtered entries lets two later steps share one decision.
  const shown = Object.entries(fields).filter(
    ([, value]) => value !== "" && value !== undefined,
  );
  const width = Math.max(...shown.map(([name]) => name.length));
  return shown.map(([name, value]) => `${name.padEnd(width)}  ${value}`);
}
