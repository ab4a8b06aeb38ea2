// A `null` cell is treated as an array and throws, as happens when `typeof`
// picks out the arrays: `typeof null` is `"object"` too.
// Fails: type
// Fails: test writes null as a dash
export type Cell = string | number | boolean | null | readonly string[];
export type Row = readonly Cell[];

function formatCell(cell: Cell): string {
  if (typeof cell === "object") return cell.join(", ");
  if (typeof cell === "string") return cell;
  if (typeof cell === "number") return cell.toFixed(2);
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return "-";
}

export function formatSheet(rows: readonly Row[]): string[][] {
  return rows.map((row) => row.map(formatCell));
}
