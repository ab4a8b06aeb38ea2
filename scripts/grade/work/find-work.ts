import { groupBy } from "../../system/lists.ts";
import { isSameCode } from "../../verdict/same-code.ts";
import { compareText } from "../archives/items.ts";
import { type Claim, type Known, recogniser, SIGNS } from "./claims.ts";
import { type Code, type Lookup, lookupIn } from "./lookup.ts";

/** A file that answers an exercise. */
export interface Copy extends Claim {
  readonly path: string;
  readonly isWorked: boolean;
}

export interface Choice {
  readonly chosen: Copy;
  /** Other copies with work in them, that differ from the chosen one. */
  readonly rivals: readonly Copy[];
  /** Whether an untouched starter stands where the answer would be looked for first. */
  readonly isDisplaced: boolean;
}

export interface Work {
  readonly choices: ReadonlyMap<string, Choice>;
  /** Every file that is some exercise's copy, or that a copy imports. */
  readonly accounted: ReadonlySet<string>;
  readonly lookup: Lookup;
}

export const RULE: string =
  "A copy with no todo() left wins, then one in the usual place, then the later upload, then the shorter path.";

function depthOf({ path }: Copy): number {
  return path.split("/").length;
}

function byPlace(uploads: readonly string[]): (a: Copy, b: Copy) => number {
  const uploadOf = ({ path }: Copy): number =>
    uploads.findIndex((upload) => `${path}/`.startsWith(`${upload}/`));
  return (a, b) =>
    SIGNS.indexOf(a.sign) - SIGNS.indexOf(b.sign) ||
    uploadOf(a) - uploadOf(b) ||
    depthOf(a) - depthOf(b) ||
    a.path.length - b.path.length ||
    compareText(a.path, b.path);
}

function choose(inOrder: readonly Copy[], { textOf, withHelpers }: Lookup): readonly Choice[] {
  const isUnfinished = ({ path }: Copy): number =>
    Number(/^[^/*\n]*\btodo\(/m.test(textOf(path)) || textOf(path).trim() === "");
  const worked = inOrder
    .filter(({ isWorked }) => isWorked)
    .sort((a, b) => isUnfinished(a) - isUnfinished(b));
  const chosen = worked[0] ?? inOrder[0];
  if (!chosen) return [];
  const texts = ({ path }: Copy): readonly string[] => [...withHelpers(path).values()];
  const isAlike = (one: readonly string[], other: readonly string[]): boolean =>
    one.length === other.length && one.every((text, at) => isSameCode(text, other[at] ?? ""));
  const rivals = worked.slice(1).filter((copy) => !isAlike(texts(copy), texts(chosen)));
  return [{ chosen, rivals, isDisplaced: chosen.isWorked && inOrder[0]?.isWorked === false }];
}

/**
 * Finds the answers in what a student handed in, from its paths and contents alone.
 * `uploads` are the paths of what was uploaded apart, the latest first.
 */
export function workFinder(
  exercises: readonly Known[],
): (code: Code, uploads?: readonly string[]) => Work {
  const recognise = recogniser(exercises);
  const starters = new Map(exercises.map(({ id, starter }) => [id, starter]));
  return (code, uploads = []) => {
    const lookup = lookupIn(code);
    const claimed = [...code.keys()].flatMap((path): readonly Copy[] => {
      const text = lookup.textOf(path);
      const claim = recognise(path, text);
      if (!claim) return [];
      return [{ ...claim, path, isWorked: !isSameCode(text, starters.get(claim.id) ?? "") }];
    });
    const importsOf = ({ path }: Copy): readonly string[] =>
      [...lookup.withHelpers(path).keys()].slice(1);
    const isSure = ({ sign }: Copy): boolean => sign === "usual place" || sign === "folder";
    // A helper may export the very function that its answer passes on.
    const helpers = new Set(claimed.filter(isSure).flatMap(importsOf));
    const copies = claimed.filter((copy) => isSure(copy) || !helpers.has(copy.path));
    const choices = [...groupBy(copies, ({ id }) => id).values()].flatMap((each) =>
      choose(each.toSorted(byPlace(uploads)), lookup),
    );
    return {
      choices: new Map(choices.map((choice) => [choice.chosen.id, choice])),
      accounted: new Set(copies.flatMap((copy) => [copy.path, ...importsOf(copy)])),
      lookup,
    };
  };
}
