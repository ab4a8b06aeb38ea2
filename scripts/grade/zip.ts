import { unzipSync } from "fflate";
import { ANSWER_SIZE_LIMIT, MB } from "../limits.ts";
import { errorMessage, UserError } from "../system/errors.ts";

const UNPACKED_LIMIT: number = 200 * MB;
/** Stands in for a file that is over the limit, so that the checker reports it without its being unpacked. */
export const TOO_LARGE: Uint8Array = new Uint8Array(ANSWER_SIZE_LIMIT + 1);

/** Some tools on Windows write backslashes. */
function partsOf(name: string): readonly string[] {
  return name.split(/[\\/]/).filter((part) => part !== "" && part !== ".");
}

function climbsOut(name: string): boolean {
  return /^([\\/]|[a-z]:)/i.test(name) || name.includes("\0") || partsOf(name).includes("..");
}

/** The wanted files of a zip, by path with forward slashes. */
export function readZip(
  bytes: Uint8Array,
  isWanted: (parts: readonly string[]) => boolean,
): ReadonlyMap<string, Uint8Array> {
  const tooLarge: (readonly [string, Uint8Array])[] = [];
  let total = 0;
  try {
    const files = unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (climbsOut(name))
          throw new UserError(`The path "${name}" climbs out of the zip. Ask for a new one.`);
        if (/[\\/]$/.test(name) || !isWanted(partsOf(name))) return false;
        total += Math.min(originalSize, TOO_LARGE.length);
        if (total > UNPACKED_LIMIT)
          throw new UserError(
            `The zip holds over ${UNPACKED_LIMIT / MB} MB of code. Ask for one of exercises/ alone.`,
          );
        if (originalSize > ANSWER_SIZE_LIMIT) tooLarge.push([name, TOO_LARGE]);
        return originalSize <= ANSWER_SIZE_LIMIT;
      },
    });
    return new Map(
      [...Object.entries(files), ...tooLarge].map(([name, data]) => [
        partsOf(name).join("/"),
        data,
      ]),
    );
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      `The zip cannot be read (${errorMessage(error)}). Ask for a new one, with no password.`,
    );
  }
}
