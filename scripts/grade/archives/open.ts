import { errorMessage, UserError } from "../../system/errors.ts";
import { type Entry, type File, type Folder, folderOf } from "./items.ts";
import { requireWithin, type Spend } from "./limits.ts";
import { tarEntries } from "./tar.ts";
import { slicesOf, zipEntries } from "./zip.ts";

/** By its first bytes, since a student may have renamed it. */
function formatOf(head: string, name: string): "zip" | "gzip" | "tar" | "RAR" | "7-Zip" {
  if (head.startsWith("\x1f\x8b")) return "gzip";
  if (head.startsWith("Rar!")) return "RAR";
  if (head.startsWith("7z\xbc\xaf")) return "7-Zip";
  const isTar = head.startsWith("ustar", 257) || /\.tar$/i.test(name);
  return isTar && !head.startsWith("PK") ? "tar" : "zip";
}

async function entriesOf(file: File, spend: Spend): Promise<readonly Entry[]> {
  if (file.size === 0) throw new UserError("The archive is an empty file. Ask for a new one.");
  const slice = await slicesOf(file);
  const format = formatOf(slice(0, 512).toString("latin1"), file.name);
  if (format === "RAR" || format === "7-Zip")
    throw new UserError(`This is a ${format} archive under another name. Ask for a zip.`);
  try {
    return await (format === "zip"
      ? zipEntries(slice, file.size, (count) => spend("entries", count))
      : tarEntries(slice, file.size, format === "gzip", spend));
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = errorMessage(error).replace(/\.( .*)?$/, "");
    throw new UserError(
      /encrypt/.test(cause)
        ? "The zip needs a password. Ask for one without."
        : `The archive is damaged or cut short (${cause}). Ask for a new one.`,
    );
  }
}

/** An archive as a folder of the same name. Throws a UserError that says why it cannot be opened. */
export async function openArchive(file: File, spend: Spend): Promise<Folder> {
  spend("archives", 1);
  if (file.onDisk === undefined) {
    requireWithin("archiveBytes", file.size);
    spend("unpackedBytes", file.size);
  }
  return folderOf(file.name, await entriesOf(file, spend));
}
