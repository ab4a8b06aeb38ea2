import type { Field } from "./readers.ts";

export const TAG_SIZE = 128;

// #region layout
const TEXT_FIELDS = [
  ["title", 3, 33],
  ["artist", 33, 63],
  ["album", 63, 93],
  ["year", 93, 97],
  ["comment", 97, 127],
] as const;

export function readText(field: Uint8Array, encoding: string): string {
  const zero = field.indexOf(0);
  const used = zero === -1 ? field : field.subarray(0, zero);
  return new TextDecoder(encoding).decode(used).replace(/ +$/, "");
}
// #endregion

/** The fields in a file's last 128 bytes, or none if they are not a tag. */
export function tagFields(tail: Uint8Array, encoding: string): Field[] {
  if (tail.length !== TAG_SIZE) return [];
  if (String.fromCharCode(...tail.subarray(0, 3)) !== "TAG") return [];

  const fields = TEXT_FIELDS.map(
    ([name, start, end]): Field => [
      name,
      readText(tail.subarray(start, end), encoding),
    ],
  );
  if (tail[125] === 0 && tail[126] !== 0) fields.push(["track", tail[126]]);
  return [...fields, ["genre", tail[127]]];
}
