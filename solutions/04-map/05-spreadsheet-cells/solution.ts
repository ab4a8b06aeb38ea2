export type Cell = string | number | boolean | null | readonly string[];
export type Row = readonly Cell[];

// Each check takes one member out of the union, so only the array reaches the
// last line. A new kind of cell with no `join` would be a compile error there.
function formatCell(cell: Cell): string {
  if (cell === null) return "-";
  if (typeof cell === "string") return cell;
  if (typeof cell === "number") return cell.toFixed(2);
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return cell.join(", ");
}

export function formatSheet(rows: readonly Row[]): string[][] {
  return rows.map((row) => row.map(formatCell));
}
