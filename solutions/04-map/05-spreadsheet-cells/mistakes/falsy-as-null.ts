// `0`, `false` and `""` all come out as a dash, because a test of truthiness
// cannot tell them from `null`.
// Fails: test does not mistake 0
export type Cell = string | number | boolean | null | readonly string[];
export type Row = readonly Cell[];

function formatCell(cell: Cell): string {
  if (!cell) return "-";
  if (typeof cell === "string") return cell;
  if (typeof cell === "number") return cell.toFixed(2);
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  return cell.join(", ");
}

export function formatSheet(rows: readonly Row[]): string[][] {
  return rows.map((row) => row.map(formatCell));
}
