// A comma inside one of an array's strings gains a space too, because in text
// that is already joined it looks like a separator.
// Fails: test joins an array's strings as they are
export type Cell = string | number | boolean | null | readonly string[];
export type Row = readonly Cell[];

function formatCell(cell: Cell): string {
  if (cell === null) return "-";
  if (typeof cell === "string") return cell;
  if (typeof cell === "number") return cell.toFixed(2);
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return String(cell).replaceAll(",", ", ");
}

export function formatSheet(rows: readonly Row[]): string[][] {
  return rows.map((row) => row.map(formatCell));
}
