import { fileURLToPath } from "node:url";
import { readTail } from "./program/tail.ts";

// #region dump
const file = fileURLToPath(new URL("sample/cafe.mp3", import.meta.url));
const tail = await readTail(file, 128);

const hex = (byte: number) => byte.toString(16).padStart(2, "0");
const letter = (byte: number) =>
  byte >= 32 && byte < 127 ? String.fromCharCode(byte) : ".";

for (let start = 0; start < tail.length; start += 16) {
  const row = [...tail.subarray(start, start + 16)];
  console.log(row.map(hex).join(" "), row.map(letter).join(""));
}
// #endregion
