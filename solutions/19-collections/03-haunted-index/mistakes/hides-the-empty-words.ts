// A word that was only searched for is hidden from `words()`, but the search
// has stored it and fixed its place in the order.
// Fails: test orders words by when they were added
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
    pagesWith: (word) => [...pages.get(word)],
    words: () => [...pages.keys()].filter((word) => pages.get(word).size > 0),
  };
}
