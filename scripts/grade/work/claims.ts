import { groupBy } from "../../system/lists.ts";

/** What is known of an exercise without running anything. */
export interface Known {
  readonly id: string;
  readonly chapter: string;
  readonly starter: string;
}

/** How sure a sign it is that a file answers an exercise, the surest first. */
export const SIGNS = ["usual place", "folder", "name", "exports"] as const;

export interface Claim {
  readonly id: string;
  readonly sign: (typeof SIGNS)[number];
}

/** Says which exercise a file answers, from its path and its text. */
export type Recognise = (path: string, text: string) => Claim | undefined;

const USUAL_PLACE: RegExp = /(?:^|\/)exercises\/[^/]+\/\d+-([^/]+)\/exercise\.ts$/;
const TYPESCRIPT: RegExp = /(\.(m?ts|tsx))+(\.txt)?$/i;
const COURSE_FOLDER: RegExp =
  /(^|\/)(chapters|appendices|scripts|tests|bench|docs|site|dist)( [^/]*)?\/(?!(.*\/)?(exercises[^/]*\/|\d+-[^/]*\/exercise[^/]*$))/i;
const COURSE_FILE: RegExp =
  /\/(fixtures|mistakes)\/|(^|\/)(starter\.ts|vitest\.config\.ts)$|solutions[^/]*\/.*\/solution\.ts$|\.(test|d)\b[^/]*$/i;
const DECLARED: RegExp =
  /^\s*export\s+(?:(?:async|abstract|declare)\s+)*(?:function\b[\s*]*|(?:const|let|var|class|type|interface|enum)\s+)([\p{L}\p{N}_$]+)/gmu;
const LISTED: RegExp = /^\s*export\s+(?:type\s+)?\{([^{}]*)\}/gm;
const MOST_WORDS: number = 16;

/** Lessons, tests, solutions and the tool come with a whole clone, and are nobody's answers. */
export function isCourseMaterial(path: string): boolean {
  return COURSE_FILE.test(path) || COURSE_FOLDER.test(path);
}

function exportsOf(text: string): readonly string[] {
  // A long run of blank lines would make both searches slow.
  const lines = text.replace(/\n\s+/g, "\n");
  return [
    ...[...lines.matchAll(DECLARED)].map(([, name = ""]) => name),
    ...[...lines.matchAll(LISTED)].flatMap(([, list = ""]) => list.match(/[\w$]+/g) ?? []),
  ];
}

function wordsOf(name: string): readonly string[] {
  return (name.toLowerCase().match(/\p{L}+|\p{N}+/gu) ?? []).slice(0, MOST_WORDS);
}

/** Each run of a name's words, joined, the longest first: `01-odd-numbers DONE` has `oddnumbers`. */
function runsOf(name: string): readonly string[] {
  const words = wordsOf(name);
  return words
    .flatMap((_, start) =>
      words.slice(start).map((_, more) => words.slice(start, start + more + 1)),
    )
    .map((run) => run.join(""))
    .sort((a, b) => b.length - a.length);
}

export function recogniser(exercises: readonly Known[]): Recognise {
  const wanted = new Map(exercises.map(({ id, starter }) => [id, new Set(exportsOf(starter))]));
  const bySpelling = new Map(exercises.map(({ id }) => [wordsOf(id).join(""), id]));
  const byExport = groupBy(
    [...wanted].flatMap(([id, names]) => [...names].map((name) => ({ id, name }))),
    ({ name }) => name,
  );
  const idIn = (name: string): string | undefined =>
    runsOf(name).flatMap((run) => bySpelling.get(run) ?? [])[0];

  /** The one exercise that shares the most exports with a file, if that is at least half of its own. */
  function idByExports(exported: readonly string[]): string | undefined {
    const shares = [
      ...groupBy(
        [...new Set(exported)].flatMap((name) => byExport.get(name) ?? []),
        ({ id }) => id,
      ),
    ]
      .map(([id, { length }]) => ({ id, length, share: length / (wanted.get(id)?.size ?? 1) }))
      .filter(({ share }) => share >= 0.5)
      .sort((a, b) => b.share - a.share || b.length - a.length);
    const [best, next] = shares;
    return best?.share === next?.share && best?.length === next?.length ? undefined : best?.id;
  }

  return (path, text) => {
    const usual = USUAL_PLACE.exec(path)?.[1];
    if (usual !== undefined && wanted.has(usual) && !/\/exercises\/.*\/fixtures\//.test(`/${path}`))
      return { id: usual, sign: "usual place" };
    if (!TYPESCRIPT.test(path) || isCourseMaterial(path)) return undefined;
    const [file = "", folder = ""] = path.replace(TYPESCRIPT, "").split("/").reverse();
    const exported = exportsOf(text);
    const fits = (id: string | undefined): id is string =>
      id !== undefined && exported.some((name) => wanted.get(id)?.has(name));
    const [ofFolder, ofFile, ofExports] = [idIn(folder), idIn(file), idByExports(exported)];
    // A name alone is enough for a file that is too broken to show any export.
    const isLikely = (id: string | undefined): id is string =>
      fits(id) || (id !== undefined && ofExports === undefined && exported.length === 0);
    const isNumbered = /^\d+-/.test(folder) && folder.replace(/^\d+-/, "") === ofFolder;
    if (wordsOf(file).includes("exercise") && ofFolder && (isNumbered || isLikely(ofFolder)))
      return { id: ofFolder, sign: "folder" };
    if (isLikely(ofFile)) return { id: ofFile, sign: "name" };
    if (fits(ofFolder)) return { id: ofFolder, sign: "name" };
    return ofExports === undefined ? undefined : { id: ofExports, sign: "exports" };
  };
}
