import path from "node:path";
import { TAG_SIZE, tagFields } from "./id3v1.ts";

// #region readers
export type Field = [name: string, value: string | number];
export type Reader = {
  tailSize: number;
  parse: (tail: Uint8Array, encoding: string) => Field[];
};

const id3v1: Reader = { tailSize: TAG_SIZE, parse: tagFields };
const readers = new Map([
  [".mp3", id3v1],
  [".mp2", id3v1],
]);

export const readerFor = (name: string): Reader | undefined =>
  readers.get(path.extname(name).toLowerCase());
// #endregion
