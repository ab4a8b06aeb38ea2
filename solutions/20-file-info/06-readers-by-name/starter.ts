import { todo } from "foldlings/kit";

export type Fields = Record<string, string | number>;

export type Reader = {
  tailSize: number;
  parse(tail: Uint8Array): Fields | undefined;
};

/**
 * Find the exports that are named like `MP3Reader` and shaped like a Reader,
 * keyed by extension (".mp3"). No `any`, and no casts.
 */
export function findReaders(module: object): ReadonlyMap<string, Reader> {
  return todo();
}
