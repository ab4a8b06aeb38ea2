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
    // On a default map, `has` is the only way to look without leaving a mark.
    pagesWith: (word) => (pages.has(word) ? [...pages.get(word)] : []),
    words: () => [...pages.keys()],
  };
}
