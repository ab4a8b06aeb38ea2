import { type Item, isArchive } from "../archives/items.ts";
import { stemOf } from "./labelled.ts";

const COURSE_PART: RegExp = /^(exercises?|solutions|chapters|scripts|tests)(?![a-z])/i;
const COURSE_MARK: RegExp = /^(package\.json|foldlings\.json|chapters)$/;
const COPY_MARK: RegExp = /^(\s+\d+|\s*\(\d+\)|[\s_-]+(copy|kopie|copie|copia)(\s*\(?\d+\)?)?)+$/i;
/** What people call a version of their own work, and nobody is called. */
const VERSION_WORDS: ReadonlySet<string> = new Set(
  `answer answers archive assignment attempt backup chapter copy course done draft exercises final
   first fixed foldlings handout homework hw last latest main mine my new of old orig original part
   resubmission second starter submit template try v version week work`.split(/\s+/),
);

function isVersionName(name: string): boolean {
  const words = name.toLowerCase().match(/\p{L}+/gu) ?? [];
  // A long number is someone's id.
  return words.length > 0 && words.every((word) => VERSION_WORDS.has(word)) && !/\d{3}/.test(name);
}

function isCopyOf(original: Item, copy: Item): boolean {
  const [stem, longer] = [stemOf(original), stemOf(copy)];
  if (stem === longer) return original.kind === "folder" && copy.kind !== "folder";
  const mark = longer.startsWith(stem) ? longer.slice(stem.length) : "";
  return COPY_MARK.test(mark) || isVersionName(mark);
}

/** Leaves out each entry that is named as a copy or a zip of another. */
export function originals<Each extends Item>(items: readonly Each[]): readonly Each[] {
  return items.filter((item) => !items.some((other) => isCopyOf(other, item)));
}

/** Whether this is a piece of one person's course, and not the whole of someone's work. */
export function isPartOfCourse(item: Item, ids: ReadonlySet<string>): boolean {
  if (item.kind !== "folder" && !isArchive(item)) return true;
  const name = stemOf(item).toLowerCase();
  return COURSE_PART.test(name) || ids.has(/^\d+-([\w-]+)/.exec(name)?.[1] ?? name);
}

/** Of the entries that hold work, those whose names could be people's. */
export function namedLikePeople(items: readonly Item[], ids: ReadonlySet<string>): readonly Item[] {
  return originals(items).filter(
    (item) => !isPartOfCourse(item, ids) && !isVersionName(stemOf(item)),
  );
}

export function isCourseRoot(items: readonly Item[]): boolean {
  return items.some(({ name }) => COURSE_MARK.test(name));
}
