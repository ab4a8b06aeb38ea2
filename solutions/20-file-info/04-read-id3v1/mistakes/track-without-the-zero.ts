// Byte 126 is taken for a track whatever comes before it, but without a zero at
// byte 125 it is the end of the comment.
// Fails: test does not take the end of a long comment
export type Id3v1 = {
  title: string;
  artist: string;
  album: string;
  year: string;
  comment: string;
  genre: number;
  track?: number;
};

export function readId3v1(
  file: Uint8Array,
  encoding = "latin1",
): Id3v1 | undefined {
  if (file.length < 128) return undefined;
  const tag = file.subarray(-128);
  if (String.fromCharCode(...tag.subarray(0, 3)) !== "TAG") return undefined;

  const decoder = new TextDecoder(encoding);
  const text = (start: number, end: number) => {
    const field = tag.subarray(start, end);
    const zero = field.indexOf(0);
    const used = zero === -1 ? field : field.subarray(0, zero);
    return decoder.decode(used).replace(/ +$/, "");
  };

  return {
    title: text(3, 33),
    artist: text(33, 63),
    album: text(63, 93),
    year: text(93, 97),
    comment: text(97, 127),
    genre: tag[127],
    ...(tag[126] !== 0 ? { track: tag[126] } : {}),
  };
}
