import { isAscii, isUtf8 } from "node:buffer";
import { isFile, readBytes } from "../../system/files.ts";
import { relativePath } from "../../system/paths.ts";
import type { SiteFile } from "./files.ts";
import { mediaType } from "./media.ts";

/** To be read as text: a browser would take .ts for video, and would run a page's scripts. */
const SOURCE_CODE: RegExp = /\.([cm]?[jt]sx?|md|css|[sx]?html?|xht)$/i;
const MARK: Buffer = Buffer.from("\uFEFF");

/** A browser needs the byte-order mark to read a text file as UTF-8. */
function withMark(bytes: Buffer): Uint8Array {
  const needless = isAscii(bytes) || !isUtf8(bytes) || bytes.subarray(0, MARK.length).equals(MARK);
  return needless ? bytes : Buffer.concat([MARK, bytes]);
}

/** What the site holds of a linked file, beginning with the copy that the link leads to. */
export function copiesOf(source: string, root: string): readonly [SiteFile, ...SiteFile[]] {
  const bytes = readBytes(source) ?? Buffer.alloc(0);
  const name = `files/${relativePath(root, source)}`;
  if (mediaType(name) !== undefined || bytes.includes(0)) return [[name, bytes]];
  // Every text file has this address, so that no published link to it breaks.
  const asText: SiteFile = [`${name}.txt`, withMark(bytes)];
  if (SOURCE_CODE.test(name)) return [asText];
  if (!name.endsWith(".txt")) return [[name, bytes], asText];
  // The name a.ts.txt belongs to a.ts, if there is one.
  return isFile(source.slice(0, -".txt".length)) ? [asText] : [[name, asText[1]], asText];
}
