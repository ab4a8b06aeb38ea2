import MiniSearch from "minisearch";
import type { Section } from "../../data.ts";

export interface Hit extends Section {
  /** The text around the first match, in pieces. The odd ones are the matches. */
  readonly excerpt: readonly string[];
}

/** Scripts in which a space does not mark the end of each word. */
const UNSPACED: string = [
  "Han",
  "Hiragana",
  "Katakana",
  "Hangul",
  "Thai",
  "Lao",
  "Khmer",
  "Myanmar",
  "Tibetan",
]
  .map((script) => `\\p{sc=${script}}`)
  .join("")
  .concat("ー");
const RUN: RegExp = new RegExp(
  `([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}_$])+`,
  "gu",
);
const MAX_HITS: number = 30;
const [BEFORE, AFTER] = [50, 130] as const;

function fold(term: string): string {
  return term
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize()
    .toLowerCase();
}

function pairs(run: string): readonly string[] {
  const characters = [...run];
  return characters.slice(1).map((second, index) => characters[index] + second);
}

/** `flatMap` is also filed under `flat` and `map`, and unspaced text under each pair of characters. */
function indexTerms(text: string): string[] {
  return [...text.normalize().matchAll(RUN)].flatMap(([run, unspaced]) => {
    if (unspaced) return [...run, ...pairs(run)];
    const parts = run.split(/(?<=\p{Ll})(?=\p{Lu})|_/u);
    return parts.length > 1 ? [run, ...parts] : [run];
  });
}

function queryTerms(query: string): string[] {
  return [...query.normalize().matchAll(RUN)].flatMap(([run, unspaced]) =>
    unspaced && [...run].length > 1 ? pairs(run) : [run],
  );
}

function excerptOf(text: string, words: readonly string[]): readonly string[] {
  const patterns = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  const anyWord = new RegExp(`(${patterns.join("|")})`, "iu");
  const places = [text.search(new RegExp(patterns[0] ?? "", "iu")), text.search(anyWord), 0];
  const at = places.find((place) => place >= 0) ?? 0;
  const start = at <= BEFORE ? "" : `…${text.slice(at - BEFORE, at).replace(/^\S* |^\p{Cs}/u, "")}`;
  const end =
    text.slice(at, at + AFTER).replace(/\p{Cs}$/u, "") + (at + AFTER < text.length ? "…" : "");
  return ((start || text.slice(0, at)) + end).split(anyWord);
}

export function createFinder(sections: readonly Section[]): (query: string) => readonly Hit[] {
  const index = new MiniSearch({
    fields: ["heading", "text"],
    tokenize: indexTerms,
    processTerm: fold,
    searchOptions: {
      tokenize: queryTerms,
      prefix: true,
      combineWith: "AND",
      boost: { heading: 3 },
    },
  });
  index.addAll(sections.map(({ heading, text }, id) => ({ id, heading, text })));
  return (typed) => {
    const query = typed.trim();
    if (query === "") return [];
    const terms = queryTerms(query);
    // An operator such as ?? has no words in it, and is looked for as it stands.
    const found =
      terms.length === 0
        ? sections.filter(({ heading, text }) => `${heading} ${text}`.includes(query))
        : index.search(query).flatMap(({ id }) => sections[id] ?? []);
    return found
      .slice(0, MAX_HITS)
      .map((section) => ({ ...section, excerpt: excerptOf(section.text, [query, ...terms]) }));
  };
}
