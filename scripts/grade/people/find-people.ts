import { DOWNLOAD_ENTRY_LIMIT, UPLOAD_LIMITS } from "../../limits.ts";
import { groupBy, listed } from "../../system/lists.ts";
import { compareText, type Folder, type Item, isArchive } from "../archives/items.ts";
import { type Limits, openBudget } from "../archives/limits.ts";
import { openArchive } from "../archives/open.ts";
import { reasonOf } from "../archives/unpack.ts";
import { isCourseRoot, isPartOfCourse, namedLikePeople, originals } from "./folder-names.ts";
import { type Labelled, labelledPeople, stemOf } from "./labelled.ts";
import type { Person } from "./person.ts";
import { labelOf } from "./platforms.ts";

export interface Class {
  readonly people: readonly Person[];
  /** What was guessed or left out, and belongs to no one person. */
  readonly notes: readonly string[];
}

interface Search {
  /** Of the course's chapters and exercises. */
  readonly ids: ReadonlySet<string>;
  /** How many folders and archives lie above this one, up to the one that was named. */
  readonly depth: number;
  /** Whether a folder above holds other work too, so that this one may well be a student's. */
  readonly hasRivals: boolean;
}

const DOWNLOAD_LIMITS: Limits = { ...UPLOAD_LIMITS, entries: DOWNLOAD_ENTRY_LIMIT };
const DEEPEST_CLASS: number = 6;
/** Two folders of work in one student's are more likely two copies than two people. */
const PEOPLE_IN_A_SECTION: number = 3;
const SCRIPT: RegExp = /\.(m?ts|tsx|ts\.txt)$/i;

/** Goes by names alone. What cannot be listed is someone's to be refused for. */
function mayHoldWork(item: Item): boolean {
  if (item.kind !== "folder") return isArchive(item) || SCRIPT.test(item.name);
  try {
    return item.list().some(mayHoldWork);
  } catch {
    return true;
  }
}

function isEarlierOutput(item: Item): boolean {
  const names = item.kind === "folder" && mayList(item).map(({ name }) => name);
  return names && ["grades.json", "grades.csv"].every((name) => names.includes(name));
}

function mayList(folder: Folder): readonly Item[] {
  try {
    return folder.list();
  } catch {
    return [];
  }
}

function plainPerson(item: Item, notes: readonly string[] = []): Person {
  const path = item.kind === "folder" || isArchive(item) ? "" : item.name;
  return { student: stemOf(item), uploads: [[path, item]], notes };
}

async function classInside(item: Item, search: Search): Promise<Class | undefined> {
  if (search.depth > (search.hasRivals ? 3 : DEEPEST_CLASS)) return undefined;
  if (item.kind === "folder") return classAmong(item.name, mayList(item), search);
  if (!isArchive(item)) return undefined;
  const budget = openBudget(search.hasRivals ? UPLOAD_LIMITS : DOWNLOAD_LIMITS);
  // One that cannot be opened becomes a row, which is refused with the cause.
  const opened = await openArchive(item, budget).catch(reasonOf);
  return typeof opened === "string" ? undefined : classAmong(item.name, opened.list(), search);
}

/** The classes that lie further down, by the entry that holds each. */
async function innerClasses(
  holders: readonly Item[],
  search: Search,
): Promise<ReadonlyMap<Item, Class>> {
  const wholes = holders.filter((item) => !isPartOfCourse(item, search.ids));
  const distinct = originals(wholes);
  const hasRivals = search.hasRivals || originals(holders).length > 1;
  const found = new Map<Item, Class>();
  // One at a time, so that only one archive is in memory.
  for (const item of distinct) {
    const inner = await classInside(item, { ...search, depth: search.depth + 1, hasRivals });
    if (inner) found.set(item, inner);
  }
  const copies = wholes.filter(
    (item) => !distinct.includes(item) && originals([...found.keys(), item]).length === found.size,
  );
  for (const copy of copies)
    found.set(copy, { people: [], notes: [`${copy.name} is named as a copy, and was left out.`] });
  return found;
}

async function platformPeople(
  labelled: readonly Labelled[],
  extras: readonly Item[],
): Promise<readonly Person[]> {
  const byPlatform = [...groupBy(labelled, ({ platform }) => platform)].map(([platform, entries]) =>
    labelledPeople(
      platform,
      entries,
      extras.find(({ name }) => platform.extras?.test(name)),
    ),
  );
  return (await Promise.all(byPlatform)).flat();
}

/** Whether entries that no platform named are people, and not the parts of one person's work. */
function arePeople(items: readonly Item[], holders: readonly Item[], search: Search): boolean {
  const people = namedLikePeople(holders, search.ids).length;
  if (search.depth > 0) return people >= (search.hasRivals ? PEOPLE_IN_A_SECTION : 2);
  const hasParts =
    items.some(({ name }) => name === "exercises") ||
    holders.some((item) => isPartOfCourse(item, search.ids));
  return !hasParts || people > (isCourseRoot(items) ? 1 : 0);
}

/** The class that a folder's entries make, or undefined if they are one person's work. */
async function classAmong(
  parent: string,
  entries: readonly Item[],
  search: Search,
): Promise<Class | undefined> {
  const outputs = entries.filter(isEarlierOutput);
  const items = entries.filter((item) => !outputs.includes(item));
  const labelled = items.flatMap((item): readonly Labelled[] => {
    const label = labelOf(parent, item.name);
    return label ? [{ ...label, item, holdsWork: mayHoldWork(item) }] : [];
  });
  const taken = new Set(labelled.map(({ item }) => item));
  const extras = items.filter(({ name }) =>
    labelled.some(({ platform }) => platform.extras?.test(name)),
  );
  const plain = items.filter((item) => !taken.has(item) && !extras.includes(item));
  const holders = plain.filter(mayHoldWork);
  const inner = await innerClasses(holders, {
    ...search,
    hasRivals: search.hasRivals || labelled.length > 0,
  });
  const known = [
    ...(await platformPeople(labelled, extras)),
    ...[...inner.values()].flatMap(({ people }) => people),
  ];
  // A student may hand in a file that they once downloaded from the platform.
  const isDownload = known.length > (search.hasRivals ? 1 : 0);
  if (!isDownload && !arePeople(items, holders, search)) return undefined;

  const rest = plain.filter((item) => !inner.has(item));
  const rows = rest.filter(
    (item) =>
      !(item.kind === "folder" && /^exercises$/i.test(item.name)) &&
      (!isDownload || holders.includes(item)),
  );
  const leftOut = [...rest.filter((item) => !rows.includes(item)), ...outputs];
  const guess = `Each entry of ${parent} was taken to be one student.`;
  const doubt = isDownload ? `This lies in ${parent}, apart from the rest of the class.` : guess;
  const doubts = isDownload || search.hasRivals ? [doubt] : [];
  return {
    people: [...known, ...rows.map((item) => plainPerson(item, doubts))],
    notes: [
      ...[...inner.values()].flatMap(({ notes }) => notes),
      ...(!isDownload && search.depth > 0 ? [guess] : []),
      ...(leftOut.length === 0
        ? []
        : [
            `Not graded, as it is no one's work: ${listed(
              leftOut.map(({ name }) => name),
              20,
            )} in ${parent}.`,
          ]),
    ],
  };
}

/** Entries with one name, such as a folder and its zip, are told apart and never taken for one person. */
function distinctlyNamed(people: readonly Person[]): readonly Person[] {
  return [...groupBy(people, ({ student }) => student)].flatMap(([name, namesakes]) => {
    if (namesakes.length === 1) return namesakes;
    const full = namesakes.map(({ uploads }) => uploads[0]?.[1].name ?? name);
    return namesakes.map((person, index) => ({
      ...person,
      student: new Set(full).size === full.length ? (full[index] ?? name) : `${name} #${index + 1}`,
      notes: [...person.notes, `${namesakes.length} entries are called ${name}. Each has a row.`],
    }));
  });
}

/** In a fixed order, so that every machine agrees on the shards. */
export function byStudent(
  a: { readonly student: string },
  b: { readonly student: string },
): number {
  return compareText(a.student, b.student);
}

/** A link directly in the folder that was named is the instructor's own, unless that is one student's. */
function followed(item: Item): Item {
  const target = item.kind === "link" ? item.target?.() : undefined;
  return target && !SCRIPT.test(item.name) && item.name !== "exercises" ? target : item;
}

function pooled(top: Folder, ids: ReadonlySet<string>): Class {
  const holders = top.list().filter(mayHoldWork);
  const people = isCourseRoot(top.list()) ? [] : namedLikePeople(holders, ids);
  if (people.length > 1) return { people: people.map((item) => plainPerson(item)), notes: [] };
  const [only] = top.list();
  return { people: [plainPerson(only && top.list().length === 1 ? only : top)], notes: [] };
}

/**
 * Who handed in what, in a platform's download, a folder of students, or one student's work.
 * `isOneUpload` pools whatever is there, unless it plainly holds several people.
 */
export async function findPeople(
  top: Item,
  ids: ReadonlySet<string>,
  isOneUpload: boolean = false,
): Promise<Class> {
  if (top.kind === "folder" && isOneUpload) return pooled(top, ids);
  // A zip is one student's unless it shows otherwise, as a folder inside the named one is.
  const entries = top.kind === "folder" ? top.list().map(followed) : [top];
  const found = await classAmong(top.name, entries, { ids, depth: 0, hasRivals: false });
  const { people, notes } = found ?? { people: [plainPerson(top)], notes: [] };
  return { people: distinctlyNamed(people).toSorted(byStudent), notes };
}
