// Every unknown word gets the same empty array, so what one caller pushes into
// it reaches all the others.
// Fails: test hands out a new array each time
import { DefaultMap } from "./fixtures/default-map.ts";

export type Index = {
  add(word: string, page: string): void;
  pagesWith(word: string): string[];
  words(): string[];
};

export function createIndex(): Index {
  const pages = new DefaultMap<string, Set<string>>(() => new Set());
  const none: string[] = [];
  return {
    add: (word, page) => void pages.get(word).add(page),
    pagesWith: (word) => (pages.has(word) ? [...pages.get(word)] : none),
    words: () => [...pages.keys()],
  };
}
