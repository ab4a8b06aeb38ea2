import { groupBy } from "../../system/lists.ts";
import type { StudentGrade } from "../gradebook.ts";
import { sharedStart } from "../people/details.ts";
import { PLATFORMS } from "../people/platforms.ts";
import { folded, type Row, type Sheet } from "./sheet.ts";

type Who = Pick<StudentGrade, "student" | "name" | "id" | "email" | "platform">;
type Keys = (text: string) => readonly string[];

/** One way to find a person: a column, or two that make a name, with its rows by key. */
interface Field {
  readonly columns: readonly number[];
  readonly rows: ReadonlyMap<string, readonly Row[]>;
}

export interface Matches {
  /** The rows that could be each student's, in the order of the students. */
  readonly candidates: readonly (readonly Row[])[];
  /** The columns by which people were found. */
  readonly columns: readonly number[];
}

/** Brightspace puts `#` before an id, Excel drops its leading zeros, and pandas adds `.0`. */
function idKeys(text: string): readonly string[] {
  const id = folded(text)
    .replace(/^(#|'|="(?=.*"$))|"$/g, "")
    .replace(/^(\d+)\.0$/, "$1")
    .replace(/^0+(?=\d+$)/, "");
  return id === "" ? [] : [id];
}

/** Moodle puts a word such as `Participant` before an id. */
function moodleKeys(text: string): readonly string[] {
  return /^\D*(\d+)$/.exec(folded(text))?.slice(1) ?? [];
}

/** `Kim Reed`, `Reed, Kim` and Canvas's `reedkim` share a key. So do `José` and `Jose`. */
function nameKeys(text: string): readonly string[] {
  const words =
    folded(text)
      .normalize("NFD")
      .replace(/[\u0300-\u036f]/g, "")
      .match(/[\p{L}\p{M}\d]+/gu) ?? [];
  if (!words.some((word) => /\p{L}/u.test(word)) || words.length > 8) return [];
  return words.map((_, first) => [...words.slice(first), ...words.slice(0, first)].join(""));
}

function fieldOf({ rows }: Sheet, columns: readonly number[], keysOf: Keys): Field {
  const keyed = rows.flatMap((row) =>
    [...new Set(keysOf(columns.map((column) => row[column]?.value ?? "").join(" ")))].map(
      (key) => ({ key, row }),
    ),
  );
  const groups = [...groupBy(keyed, ({ key }) => key)];
  return { columns, rows: new Map(groups.map(([key, each]) => [key, each.map(({ row }) => row)])) };
}

function rowsIn(fields: readonly Field[], keys: readonly string[]): readonly Row[] {
  return [...new Set(fields.flatMap(({ rows }) => keys.flatMap((key) => rows.get(key) ?? [])))];
}

/** Headers may be in any language, so a field is known by how many of the class it holds. */
function fullest(
  fields: readonly Field[],
  clues: readonly (readonly string[])[],
): readonly Field[] {
  const counts = fields.map(
    (field) => clues.filter((keys) => rowsIn([field], keys).length > 0).length,
  );
  return fields.filter((_, index) => counts[index] === Math.max(1, ...counts));
}

/** With no platform, the entry's name is all that there is: a login, a number, an address or a name. */
function entryKeys(students: readonly Who[], keysOf: Keys): readonly (readonly string[])[] {
  const start = students.length > 1 ? sharedStart(students.map(({ student }) => student)) : "";
  return students.map(({ student }) => {
    const rest = student.slice(start.length);
    // A short number could be a mark or a row's own number.
    return [student, rest]
      .filter((each) => !/^\d{1,3}$/.test(each) || each === student)
      .flatMap(keysOf);
  });
}

function matchAlike(sheet: Sheet, students: readonly Who[]): Matches {
  const platform = PLATFORMS.find(({ name }) => name === students[0]?.platform);
  const others = sheet.header.flatMap((_, index) => (index === sheet.column ? [] : [index]));
  const nameColumns = others
    .filter((index) => /name/.test(folded(sheet.header[index]?.value ?? "")))
    .slice(0, 6);
  const pairs = others.flatMap((first) =>
    others
      .filter(
        (second) =>
          second === first + 1 ||
          (second > first && nameColumns.includes(first) && nameColumns.includes(second)),
      )
      .map((second) => [first, second]),
  );
  const keysOfId = platform?.name === "Moodle" ? moodleKeys : idKeys;
  const cluesFor = (
    part: (who: Who) => string | undefined,
    keysOf: Keys,
  ): readonly (readonly string[])[] =>
    platform ? students.map((who) => keysOf(part(who) ?? "")) : entryKeys(students, keysOf);
  const singles = (keysOf: Keys): readonly Field[] =>
    others.map((column) => fieldOf(sheet, [column], keysOf));

  const ids = cluesFor(({ id }) => (platform?.idColumn === null ? undefined : id), keysOfId);
  const [emails, names] = [
    cluesFor(({ email }) => email, idKeys),
    cluesFor(({ name }) => name, nameKeys),
  ];
  const idFields = singles(keysOfId);
  const stated = idFields.filter(({ columns: [column = 0] }) =>
    platform?.idColumn?.test(folded(sheet.header[column]?.value ?? "")),
  );
  const byId = stated.length > 0 ? stated : fullest(idFields, ids);
  const byEmail = fullest(singles(idKeys), emails);
  const byName = fullest(
    [...singles(nameKeys), ...pairs.map((pair) => fieldOf(sheet, pair, nameKeys))],
    names,
  );

  const candidates = students.map((_, index) => {
    const [id = [], email = [], name = []] = [ids[index], emails[index], names[index]];
    const [withId, withEmail, withName] = [
      rowsIn(byId, id),
      rowsIn(byEmail, email),
      rowsIn(byName, name),
    ];
    // In a column that was only guessed to hold ids, a match may be chance, and the name must not differ.
    const isSure =
      stated.length > 0 || withName.length === 0 || withId.some((row) => withName.includes(row));
    if (withId.length > 0) return isSure ? withId : [...withId, ...withName];
    if (withEmail.length > 0) return withEmail;
    // The row of a namesake has another id.
    const lacksId = (row: Row): boolean =>
      byId.every(({ columns: [column = 0] }) => !row[column]?.value.trim());
    return platform && id.length > 0 ? withName.filter(lacksId) : withName;
  });
  return {
    candidates,
    columns: [...byId, ...byEmail, ...byName].flatMap(({ columns }) => columns),
  };
}

/** Finds each student in a gradebook by id, else by address, else by name. */
export function matchRows(sheet: Sheet, students: readonly Who[]): Matches {
  const groups = [...groupBy(students, ({ platform }) => platform).values()].map((group) => ({
    group,
    ...matchAlike(sheet, group),
  }));
  const found = new Map(
    groups.flatMap(({ group, candidates }) => group.map((who, index) => [who, candidates[index]])),
  );
  return {
    candidates: students.map((who) => found.get(who) ?? []),
    columns: [...new Set(groups.flatMap(({ columns }) => columns))].sort((a, b) => a - b),
  };
}
