import { listed } from "../../system/lists.ts";
import type { Unpacked } from "../archives/unpack.ts";
import { isCourseMaterial, type Known } from "./claims.ts";
import { type Choice, RULE, type Work } from "./find-work.ts";

/** What every clone and handout has at its root, and each exercise beside its answer. */
const DELIVERED: RegExp =
  /(^|\/)(README\.md|LICENSE|(package(-lock)?|tsconfig|foldlings|biome)\.json|(pnpm-lock\.yaml|yarn\.lock|bun\.lockb?))$/;
const OTHER_ARCHIVE: RegExp = /\.(rar|7z|xz|bz2|zst)$/i;
const RIVALS_IN_FULL: number = 10;

function noteOf(start: string, names: readonly string[]): readonly string[] {
  return names.length === 0 ? [] : [`${start}: ${listed(names)}.`];
}

function rivalNotes(choices: readonly Choice[]): readonly string[] {
  const contested = choices.filter(({ rivals }) => rivals.length > 0);
  return [
    ...contested
      .slice(0, RIVALS_IN_FULL)
      .map(
        ({ chosen, rivals }) =>
          `${chosen.id} has different worked copies. ${chosen.path} was graded, and not ${listed(rivals.map(({ path }) => path))}. ${RULE}`,
      ),
    ...noteOf(
      "The same rule chose between copies of",
      contested.slice(RIVALS_IN_FULL).map(({ chosen }) => chosen.id),
    ),
  ];
}

function placeNotes(choices: readonly Choice[]): readonly string[] {
  const worked = choices.filter(({ chosen }) => chosen.isWorked);
  const rootOf = ({ chosen }: Choice): string => chosen.path.split("/").slice(0, -4).join("/");
  const isUsual = (choice: Choice): boolean =>
    choice.chosen.sign === "usual place" && !choice.isDisplaced;
  const roots = [...new Set(worked.filter(isUsual).map(rootOf))];
  return [
    ...noteOf(
      "Found outside the usual place, and graded",
      worked.flatMap((each) => (isUsual(each) ? [] : `${each.chosen.id} in ${each.chosen.path}`)),
    ),
    ...noteOf(
      "The answers come from several folders",
      roots.length > 1 ? roots.map((root) => root || "the top one") : [],
    ),
  ];
}

function coverageNotes(
  { choices }: Work,
  graded: readonly Known[],
  all: readonly Known[],
): readonly string[] {
  const isWorked = ({ id }: Known): boolean => choices.get(id)?.chosen.isWorked === true;
  const chaptersOf = (exercises: readonly Known[]): readonly string[] => [
    ...new Set(exercises.map(({ chapter }) => chapter)),
  ];
  if (!graded.some(isWorked)) {
    const others = chaptersOf(all.filter(isWorked));
    return others.length > 0
      ? noteOf("The only work is for chapters that were not graded", others)
      : ["Every answer is still the starter."];
  }
  const present = chaptersOf(graded.filter(({ id }) => choices.has(id)));
  return noteOf(
    "Nothing was handed in for these chapters",
    chaptersOf(graded).filter((chapter) => !present.includes(chapter)),
  );
}

function leftOutNotes(upload: Unpacked, { accounted, lookup }: Work): readonly string[] {
  const isOwn = (path: string): boolean => !isCourseMaterial(path) && !DELIVERED.test(path);
  const spare = [...upload.code.keys(), ...upload.otherFiles].filter(
    (path) => !accounted.has(path) && isOwn(path),
  );
  const tests =
    spare.length > 0 ? [...upload.code.keys()].filter((path) => path.endsWith(".test.ts")) : [];
  const ofTests = new Set(tests.flatMap((test) => [...lookup.withHelpers(test).keys()]));
  const unread = spare.filter((path) => !ofTests.has(path));
  return [
    ...upload.unreadable.map(([path, reason]) => `${path} was left out. ${reason}`),
    ...noteOf("Links are not followed", upload.links.filter(isOwn)),
    ...noteOf(
      "Only zip and tar archives can be opened, so these were left out",
      unread.filter((path) => OTHER_ARCHIVE.test(path)),
    ),
    ...noteOf(
      "Not graded, as no exercise was recognised in it",
      unread.filter((path) => !OTHER_ARCHIVE.test(path)),
    ),
  ];
}

/** Why there is nothing to grade, if that is so. Starters beside a closed archive prove nothing. */
export function refusalOf(upload: Unpacked, work: Work): string | undefined {
  if ([...work.choices.values()].some(({ chosen }) => chosen.isWorked)) return undefined;
  const [path, reason] = upload.unreadable[0] ?? [];
  if (reason) return path ? `${path}: ${reason}` : reason;
  const closed = upload.otherFiles.find((each) => OTHER_ARCHIVE.test(each));
  if (closed) return `${closed}: This kind of archive cannot be opened. Ask for a zip.`;
  if (work.choices.size > 0) return undefined;
  const files = [...upload.code.keys(), ...upload.otherFiles, ...upload.links];
  const only = files.length === 0 ? "" : `, only ${listed(files, 3)}`;
  return `There are no answers here${only}. Ask for the zip that "npm run hand-in" makes.`;
}

/** Whatever was guessed or left out in finding a student's work. */
export function workNotes(
  upload: Unpacked,
  work: Work,
  graded: readonly Known[],
  all: readonly Known[],
): readonly string[] {
  const choices = graded.flatMap(({ id }) => work.choices.get(id) ?? []);
  const used = new Set(
    choices.flatMap(({ chosen }) => [...work.lookup.withHelpers(chosen.path).keys()]),
  );
  return [
    ...coverageNotes(work, graded, all),
    ...rivalNotes(choices),
    ...placeNotes(choices),
    ...noteOf(
      "Not in UTF-8, and read as Windows-1252",
      upload.recoded.filter((path) => used.has(path)),
    ),
    ...leftOutNotes(upload, work),
  ];
}
