export type Fields = Readonly<Record<string, string | number | undefined>>;

/** A line for each field that has a value. No loops, and no reassigning. */
export function tagColumns(fields: Fields): string[] {
  let width = 0;
  for (const [name, value] of Object.entries(fields)) {
    if (value === "" || value === undefined) continue;
    if (name.length > width) width = name.length;
  }
  const lines: string[] = [];
  for (const [name, value] of Object.entries(fields)) {
    if (value === "" || value === undefined) continue;
    lines.push(`${name.padEnd(width)}  ${value}`);
  }
  return lines;
}
