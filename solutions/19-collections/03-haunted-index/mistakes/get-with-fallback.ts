// A default map's get never gives undefined. It has already stored the key.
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
