import { MB } from "../../limits.ts";
import { FileError, UserError } from "../../system/errors.ts";
import { readBytes } from "../../system/files.ts";
import { listed } from "../../system/lists.ts";
import { userPath } from "../../system/paths.ts";
import { plural } from "../../system/text.ts";
import { type Gradebook, type StudentGrade, total } from "../gradebook.ts";
import { whoIs } from "../people/person.ts";
import { matchRows } from "./match.ts";
import { decimalMark, folded, parseSheet, type Row, type Sheet, withValues } from "./sheet.ts";

export interface RosterOptions {
  readonly roster?: string;
  readonly column?: string;
  readonly outOf?: number;
}

export interface Filled {
  /** With a note for whoever has no mark in the file. */
  readonly book: Gradebook;
  readonly bytes: Uint8Array;
  readonly summary: string;
}

const ROSTER_LIMIT: number = 20 * MB;
const POINTS_ROW: string = "points possible";

/** Read before anyone is graded, so that a wrong name costs no wait. */
export function readRoster({ roster, column, outOf }: RosterOptions): Sheet | undefined {
  if (roster === undefined && column === undefined && outOf === undefined) return undefined;
  if (roster === undefined || column === undefined)
    throw new UserError('Give both the gradebook and its column: --roster FILE --column "Week 1"');
  const file = userPath(roster);
  const bytes = readBytes(file, ROSTER_LIMIT);
  if (!bytes)
    throw new FileError(file, "There is no such file. Name the gradebook that you exported.");
  return parseSheet(bytes, file, column);
}

function isPointsRow(row: Row): boolean {
  return folded(row[0]?.value ?? "") === POINTS_ROW;
}

/** What the file says the column is out of: in a row, in a column beside it, or in its header. */
function statedMaximum({ header, rows, column }: Sheet): number | undefined {
  const beside = header.findIndex(({ value }) => folded(value) === "maximum grade");
  const text =
    rows.find(isPointsRow)?.[column]?.value ??
    rows[0]?.[beside]?.value ??
    /(?:Total Pts|MaxPoints): ?([\d.,]+)/.exec(header[column]?.value ?? "")?.[1];
  return Number(text?.replace(",", ".")) || undefined;
}

function whyUnfilled(rows: readonly Row[], sharers: readonly StudentGrade[]): string | undefined {
  if (rows.length === 0) return "No row of the roster is theirs";
  if (rows.length > 1) return `${rows.length} rows of the roster could be theirs`;
  return sharers.length > 0
    ? `Their row of the roster also fits ${listed(sharers.map(whoIs))}`
    : undefined;
}

export function fillRoster(sheet: Sheet, book: Gradebook, outOf?: number): Filled {
  const { candidates, columns } = matchRows(sheet, book.students);
  const [mark, max] = [decimalMark(sheet), total(book.exercises.map(({ points }) => points))];
  const outcomes = book.students.map((grade, index) => {
    const rows = candidates[index] ?? [];
    const sharers = book.students.filter(
      (other, at) => other !== grade && candidates[at]?.some((row) => rows.includes(row)),
    );
    return { grade, row: rows[0], why: whyUnfilled(rows, sharers) };
  });
  const scaled = (score: number): number =>
    outOf === undefined || max === 0 ? score : Math.round((100 * score * outOf) / max + 1e-9) / 100;
  const values = new Map(
    outcomes.flatMap(({ grade, row, why }) =>
      row && !why && !grade.refused
        ? [[row, String(scaled(grade.score)).replace(".", mark)] as const]
        : [],
    ),
  );

  const label = (row: Row): string =>
    columns
      .flatMap((column) => row[column]?.value.trim() || [])
      .slice(0, 3)
      .join(" ");
  const claimed = new Set(candidates.flat());
  const absent = sheet.rows.filter((row) => !claimed.has(row) && !isPointsRow(row) && label(row));
  const old = (row: Row): string => row[sheet.column]?.value.trim() ?? "";
  const asNumber = (text: string): number => Number(text.replace(",", "."));
  const replaced = [...values].filter(
    ([row, value]) => /\w/.test(old(row)) && asNumber(old(row)) !== asNumber(value),
  );
  const stated = statedMaximum(sheet);
  const notes = [
    claimed.size === 0 &&
      "Nobody was found in the roster. Is it this class's, and was it exported with names and ids?",
    claimed.size > 0 &&
      absent.length > 0 &&
      `In the roster with no submission, and left as they were: ${absent.map(label).join("; ")}.`,
    replaced.length > 0 &&
      `The roster already had another value for: ${replaced.map(([row]) => `${label(row)} (${old(row)})`).join("; ")}.`,
    stated !== undefined &&
      outOf === undefined &&
      stated !== max &&
      `The roster's column is out of ${stated}, and the marks are out of ${max}. To scale them, add --out-of ${stated}.`,
  ];
  const students = outcomes.map(({ grade, why }) =>
    why
      ? { ...grade, notes: [...(grade.notes ?? []), `${why}, so no mark was filled in.`] }
      : grade,
  );
  return {
    book: {
      ...book,
      students,
      notes: [...(book.notes ?? []), ...notes.flatMap((note) => note || [])],
    },
    bytes: withValues(sheet, values),
    summary: `Filled in ${plural(values.size, "mark")} under "${sheet.header[sheet.column]?.value.trim()}"`,
  };
}
