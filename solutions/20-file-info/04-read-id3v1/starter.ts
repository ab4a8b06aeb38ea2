import { todo } from "foldlings/kit";

export type Id3v1 = {
  title: string;
  artist: string;
  album: string;
  year: string;
  comment: string;
  genre: number;
  track?: number;
};

/**
 * Read the last 128 bytes: "TAG", title 3-33, artist 33-63, album 63-93,
 * year 93-97, comment 97-127, genre 127. If byte 125 is zero and 126 is not,
 * 126 is the track. Text ends at its first zero and loses trailing spaces, and
 * is Latin-1 unless an encoding is given. Gives undefined if there is no tag.
 */
export function readId3v1(
  file: Uint8Array,
  encoding?: string,
): Id3v1 | undefined {
  return todo();
}
