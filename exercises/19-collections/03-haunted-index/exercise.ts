import { DefaultMap } from "./fixtures/default-map.ts";

export type Index = {
  add(word: string, page: string): void;
  pagesWith(word: string): string[];
  words(): string[];
};

/**
 * Repair this. Each word has its own pages, and `words` lists only words that
 * were added. Both lists are in the order first added, without repeats.
 */
export function createIndex(): Index {
  const none = new Set<string>();
  const pages = new DefaultMap<string, Set<string>>(() => none);
  return {
    add: (word, page) => void pages.get(word).add(page),
    pagesWith: (word) => [...pages.get(word)],
    words: () => [...pages.keys()],
  };
}
