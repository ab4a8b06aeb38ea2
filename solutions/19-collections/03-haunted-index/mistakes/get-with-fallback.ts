// Asking about an unknown word adds it to the index: a `DefaultMap`'s `get`
// stores a value for a missing key, and never gives `undefined`.
// Fails: test does not learn a word
import { DefaultMap } from "./fixtures/default-map.ts";

export type Index = {
  add(word: string, page: string): void;
  pagesWith(word: string): string[];
  words(): string[];
};

export function createIndex(): Index {
  const pages = new DefaultMap<string, Set<string>>(() => new Set());
  return {
    add: (word, page) => void pages.get(word).add(page),
    pagesWith: (word) => [...(pages.get(word) ?? [])],
    words: () => [...pages.keys()],
  };
}
