import { pipeline, Readable } from "node:stream";
import zlib from "node:zlib";
import { type TarHeader, unpackTar } from "modern-tar";
import { ANSWER_SIZE_LIMIT, KB } from "../../limits.ts";
import { ARCHIVE, CODE, type Entry, isKept } from "./items.ts";
import type { Spend } from "./limits.ts";
import type { Slice } from "./zip.ts";

const CHUNK: number = 256 * KB;
/** Besides code: what a platform says of who handed in what. */
const METADATA: RegExp = /\.(txt|yml)$/i;

function* chunksOf(slice: Slice, size: number): Generator<Buffer> {
  for (let start = 0; start < size; start += CHUNK) yield slice(start, CHUNK);
}

async function* metered(chunks: AsyncIterable<Buffer>, spend: Spend): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    spend("unpackedBytes", chunk.length);
    yield chunk;
  }
}

function isRead({ name, size }: TarHeader): boolean {
  const isWanted = CODE.test(name) ? size <= ANSWER_SIZE_LIMIT : METADATA.test(name);
  return isKept(name) && (isWanted || ARCHIVE.test(name));
}

/** A tar has no index, so this reads all of it, and keeps the bytes that grading may ask for. */
export async function tarEntries(
  slice: Slice,
  size: number,
  isGzipped: boolean,
  spend: Spend,
): Promise<readonly Entry[]> {
  const packed = Readable.from(chunksOf(slice, size));
  // An error reaches whoever reads the stream, so the callback has nothing to do.
  const stream = isGzipped
    ? pipeline(packed, zlib.createGunzip({ chunkSize: CHUNK }), () => {})
    : packed;
  const headers: TarHeader[] = [];
  const read = await unpackTar(ReadableStream.from(metered(stream, spend)), {
    strict: true,
    filter(header) {
      spend("entries", 1);
      if (header.type !== "directory" && isKept(header.name)) headers.push(header);
      return isRead(header);
    },
  });
  const contents = new Map(read.map(({ header, data }) => [header.name, data]));
  return headers.map(({ name: path, size, type }) =>
    type === "file"
      ? { kind: "file", path, size, read: async () => contents.get(path) ?? new Uint8Array() }
      : { kind: "link", path },
  );
}
