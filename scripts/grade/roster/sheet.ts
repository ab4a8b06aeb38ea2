import { isUtf8 } from "node:buffer";
import { FileError } from "../../system/errors.ts";
import { listed } from "../../system/lists.ts";
import { detectEncoding } from "../../system/text.ts";

/** A cell, and where it stands in the text. Parsers of CSV drop that, and with it the file's own form. */
export interface Cell {
  readonly value: string;
  readonly start: number;
  readonly end: number;
}

export type Row = readonly Cell[];

/** An instructor's gradebook file, with the column that is to be filled. */
export interface Sheet {
  /** Every byte of the file, so that `encode` gives it back exactly. */
  readonly text: string;
  readonly encode: (text: string) => Buffer;
  readonly separator: string;
  readonly header: Row;
  /** Those below the header that hold anything. */
  readonly rows: readonly Row[];
  readonly column: number;
}

type Table = Pick<Sheet, "separator"> & { readonly rows: readonly Row[] };

const SEPARATORS: readonly string[] = [",", ";", "\t", "|"];
/** Canvas adds `(88)` to an assignment's name, Blackboard `[Total Pts: 4]`, Brightspace `Points Grade`. */
const DECORATION: RegExp = /^\s*([([<|]|points grade\b)/;
/** The first bytes of .xlsx and .ods, and of .xls. */
const WORKBOOKS: readonly string[] = ["504b0304", "d0cf11e0"];
const SAVE_AS_CSV: string = "Save it as CSV, and name that file.";

export function folded(text: string): string {
  return text.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
}

function decoded(
  bytes: Buffer,
  file: string,
): Pick<Sheet, "text" | "encode"> & { readonly isLegacy?: boolean } {
  if (WORKBOOKS.includes(bytes.toString("hex", 0, 4)))
    throw new FileError(
      file,
      `This is a workbook of Excel's or the like, not text. ${SAVE_AS_CSV}`,
    );
  const encoding = detectEncoding(bytes);
  if (encoding === "utf-32" || (encoding !== "utf-8" && bytes.length % 2 === 1))
    throw new FileError(
      file,
      `This is neither UTF-8, UTF-16 nor a Windows code page. ${SAVE_AS_CSV}`,
    );
  if (encoding === "utf-16be") {
    const encode = (text: string): Buffer => Buffer.from(text, "utf16le").swap16();
    return { text: Buffer.from(bytes).swap16().toString("utf16le"), encode };
  }
  // Latin-1 gives back any bytes, whichever code page they are in.
  const name = encoding === "utf-16le" ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
  return {
    text: bytes.toString(name),
    encode: (text) => Buffer.from(text, name),
    isLegacy: name === "latin1",
  };
}

function rowsOf(
  text: string,
  separator: string,
  readable: (raw: string) => string,
): readonly Row[] {
  const plain = `[^${separator}\\r\\n]*`;
  const cells = new RegExp(
    `( *"[^"]*(?:""[^"]*)*"${plain}|${plain})([${separator}]|\\r*\\n|\\r|$)`,
    "gy",
  );
  cells.lastIndex = /^(\uFEFF|\xef\xbb\xbf)*/.exec(text)?.[0].length ?? 0;
  const rows: Cell[][] = [[]];
  for (const { 1: raw = "", 2: after, index } of text.matchAll(cells)) {
    const value = raw.replace(/^ *"(.*)"\s*$/s, (_, inner: string) => inner.replaceAll('""', '"'));
    rows.at(-1)?.push({ value: readable(value), start: index, end: index + raw.length });
    if (after === "") break;
    if (after !== separator) rows.push([]);
  }
  return rows.filter((row) => widthOf(row) > 0);
}

function widthOf(row: Row): number {
  return row.filter(({ value }) => value.trim() !== "").length;
}

function columnsCalled(name: string, row: Row): readonly number[] {
  const [wanted, headers] = [folded(name), row.map(({ value }) => folded(value))];
  const where = (fits: (header: string) => boolean): readonly number[] =>
    headers.flatMap((header, index) => (fits(header) ? [index] : []));
  const exact = where((header) => header === wanted);
  return exact.length > 0
    ? exact
    : where((header) => header.startsWith(wanted) && DECORATION.test(header.slice(wanted.length)));
}

/** A title above the header may hold the column's name too, but it has fewer cells. */
function widest(
  tables: readonly Table[],
  fits: (row: Row) => boolean,
): (Table & { readonly header: Row }) | undefined {
  return tables
    .flatMap((table) => table.rows.filter(fits).map((header) => ({ ...table, header })))
    .sort((a, b) => widthOf(b.header) - widthOf(a.header))[0];
}

export function parseSheet(bytes: Buffer, file: string, columnName: string): Sheet {
  const { text, encode, isLegacy } = decoded(bytes, file);
  const readable = (raw: string): string =>
    isLegacy ? new TextDecoder("windows-1252").decode(Buffer.from(raw, "latin1")) : raw;
  const tables = SEPARATORS.map((separator) => ({
    separator,
    rows: rowsOf(text, separator, readable),
  }));
  const any = widest(tables, () => true);
  if (!any) throw new FileError(file, "This file is empty. Export the gradebook again.");
  const found = widest(
    tables,
    (row) => widthOf(row) > 1 && columnsCalled(columnName, row).length > 0,
  );
  const named = (cells: Row): string =>
    listed(
      cells.map(({ value }) => `"${value.trim()}"`),
      30,
    );
  if (!found) {
    const header = any.rows.find((row) => 2 * widthOf(row) > widthOf(any.header)) ?? any.header;
    throw new FileError(
      file,
      `There is no column "${columnName}", only ${named(header)}. Name one with --column, or add it.`,
    );
  }
  const { separator, header, rows } = found;
  const columns = columnsCalled(columnName, header);
  if (columns.length > 1)
    throw new FileError(
      file,
      `"${columnName}" could be any of ${named(header.filter((_, index) => columns.includes(index)))}. Give one's whole name to --column, or rename it.`,
    );
  return {
    text,
    encode,
    separator,
    header,
    rows: rows.slice(rows.indexOf(header) + 1),
    column: columns[0] ?? 0,
  };
}

/** As the file writes its other numbers. Where it has none, a semicolon is the sign of a comma. */
export function decimalMark({ rows, column, separator }: Sheet): string {
  const marksIn = (cells: Row): readonly string[] =>
    cells.flatMap(({ value }) => /^\s*\d+([.,])(\d{1,2}|\d{4,})\s*$/.exec(value)?.[1] ?? []);
  const marks = [rows.flatMap((row) => row[column] ?? []), rows.flat()]
    .map(marksIn)
    .find(({ length }) => length > 0);
  if (!marks) return separator === ";" ? "," : ".";
  // A section may be called 1.2 anywhere, but nothing except a number is written 1,2.
  return marks.includes(",") ? "," : ".";
}

/** The file with these values in its column, and every other byte as it was. */
export function withValues(sheet: Sheet, values: ReadonlyMap<Row, string>): Buffer {
  const { text, separator, column } = sheet;
  const edits = sheet.rows.flatMap((row) => {
    const value = values.get(row);
    if (value === undefined) return [];
    const rowEnd = row.at(-1)?.end ?? 0;
    const { start, end } = row[column] ?? { start: rowEnd, end: rowEnd };
    const padding = separator.repeat(Math.max(0, column - row.length + 1));
    const isQuoted = text[start] === '"' || value.includes(separator);
    return [{ start, end, put: padding + (isQuoted ? `"${value}"` : value) }];
  });
  const pieces = edits.map(
    ({ start, put }, index) => text.slice(edits[index - 1]?.end ?? 0, start) + put,
  );
  return sheet.encode(pieces.join("") + text.slice(edits.at(-1)?.end ?? 0));
}
