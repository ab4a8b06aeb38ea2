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
 * A copy of the file with this tag added, or in place of the one it has:
 * "TAG", title 30 bytes, artist 30, album 30, year 4, comment 30, genre 1.
 * With a track, the comment's 30 are 28 of text, a zero and the track.
 * Text is Latin-1 ("?" for other characters), cut to fit or padded with zeros.
 */
export function withTag(file: Uint8Array, tag: Readonly<Id3v1>): Uint8Array {
  return todo();
}
