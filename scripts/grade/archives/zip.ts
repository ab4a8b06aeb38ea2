import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import zlib from "node:zlib";
import yauzl from "yauzl";
import { UserError } from "../../system/errors.ts";
import { withFile } from "../../system/files.ts";
import { type Entry, type File, isKept } from "./items.ts";

export type Slice = (start: number, length: number) => Buffer;

const UTF8_FLAG: number = 0x800;
const [STORED, DEFLATED] = [0, 8];
const [FILE_TYPE, SYMBOLIC_LINK] = [0o170000, 0o120000];

/** A whole class's download may be larger than memory, so one on the disk is read in pieces. */
export async function slicesOf({ onDisk, size, read }: File): Promise<Slice> {
  if (onDisk === undefined) {
    const { buffer, byteOffset, length } = await read();
    const whole = Buffer.from(buffer, byteOffset, length);
    return (start, length) => whole.subarray(start, start + length);
  }
  return (start, length) =>
    withFile("read", onDisk, () => {
      const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - start)));
      const descriptor = fs.openSync(onDisk, "r");
      try {
        return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, bytes.length, start));
      } finally {
        fs.closeSync(descriptor);
      }
    });
}

class SliceReader extends yauzl.RandomAccessReader {
  constructor(readonly slice: Slice) {
    super();
  }

  override read(
    into: Buffer,
    offset: number,
    length: number,
    position: number,
    done: (error: Error | null, read?: number) => void,
  ): void {
    Promise.resolve()
      .then(() => done(null, this.slice(position, length).copy(into, offset)))
      .catch(done);
  }
}

/** Many tools write UTF-8 and do not set the flag that says so. */
function pathOf({ fileNameRaw, extraFields }: yauzl.Entry): string {
  const flags = isUtf8(fileNameRaw) ? UTF8_FLAG : 0;
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

function entryOf(zip: yauzl.ZipFile, entry: yauzl.Entry, path: string, slice: Slice): Entry {
  if (((entry.externalFileAttributes >>> 16) & FILE_TYPE) === SYMBOLIC_LINK)
    return { kind: "link", path };
  const { uncompressedSize: size, compressedSize, compressionMethod: method, crc32 } = entry;
  const isLocked = entry.isEncrypted();
  // All that is needed to find the data. A whole entry is ten times the size.
  const place = { relativeOffsetOfLocalHeader: entry.relativeOffsetOfLocalHeader, compressedSize };

  async function unpack(): Promise<Uint8Array> {
    const header = await zip.readLocalFileHeaderPromise(place as yauzl.Entry, { minimal: true });
    const packed = slice(header.fileDataStart, Math.min(compressedSize, 2 * size + 1024));
    return method === STORED ? packed : zlib.inflateRawSync(packed, { maxOutputLength: size + 1 });
  }

  async function read(): Promise<Uint8Array> {
    if (isLocked) throw new UserError("The zip needs a password. Ask for one without.");
    if (method !== STORED && method !== DEFLATED)
      throw new UserError(
        `The zip is compressed in an unusual way (method ${method}). Unpack it, or ask for a plain zip.`,
      );
    const bytes = await unpack().catch(() => undefined);
    if (bytes?.length === size && zlib.crc32(bytes) === crc32) return bytes;
    throw new UserError(`The zip is damaged: ${path} fails its checksum. Ask for a new one.`);
  }
  return { kind: "file", path, size, read };
}

/** `count` is told how many entries there are before any is read, and may throw. */
export async function zipEntries(
  slice: Slice,
  size: number,
  count: (entries: number) => void,
): Promise<readonly Entry[]> {
  const options = { decodeStrings: false, autoClose: false, validateEntrySizes: false };
  const zip = await yauzl.fromRandomAccessReaderPromise(new SliceReader(slice), size, options);
  count(zip.entryCount);
  const entries: Entry[] = [];
  for await (const entry of zip.eachEntry()) {
    const path = pathOf(entry);
    if (!path.endsWith("/") && isKept(path)) entries.push(entryOf(zip, entry, path, slice));
  }
  return entries;
}
