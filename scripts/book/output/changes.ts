import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { COURSE_FOLDERS } from "../../course/course.ts";
import { filesBelow } from "../../system/files.ts";

const POLL_MS: number = 300;

function stampOf(file: string): string {
  try {
    const { size, mtimeMs, ino } = fs.statSync(file);
    return `${size}:${mtimeMs}:${ino}`;
  } catch {
    return "missing";
  }
}

export type Snapshot = ReadonlyMap<string, string>;

/** The state of a course's folders, and of any other files that its book was made from. */
export function snapshot(root: string, others: readonly string[]): Snapshot {
  const files = COURSE_FOLDERS.flatMap((name) => {
    try {
      return filesBelow(path.join(root, name));
    } catch {
      // A folder was moved while it was being listed. The next look will see where it went.
      return [];
    }
  });
  const inBook = [...new Set([...files, ...others])].filter(
    (file) => path.basename(file) !== "exercise.ts",
  );
  return new Map(inBook.map((file) => [file, stampOf(file)]));
}

/**
 * Waits until a file is saved, added or removed. It polls, which sees new folders as well, and works
 * where the file system sends no events.
 */
export async function nextChange(root: string, since: Snapshot): Promise<void> {
  const differs = (now: Snapshot): boolean =>
    [...now].some(([file, stamp]) => since.get(file) !== stamp);
  do await pause(POLL_MS);
  while (!differs(snapshot(root, [...since.keys()])));
}
