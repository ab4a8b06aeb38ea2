import fs from "node:fs";
import path from "node:path";
import { fileHash, type Inputs, readInput, UNREADABLE } from "../../check/cache/fingerprints.ts";

export interface SaveWatcher {
  /**
   * Replaces the set of files. Those already in it keep their last known content. A new one is
   * compared with its hash in `asJudged`, since it may have been saved while it was being judged.
   */
  readonly follow: (files: readonly string[], asJudged?: Inputs["files"]) => void;
  /** Takes a file's present content as known, so that our own write is not taken for a save. */
  readonly accept: (file: string) => void;
  readonly close: () => void;
}

const POLL_MS: number = 150;
/** Events can be lost, as when a folder is replaced, so a slow poll always runs behind them. */
const BACKSTOP_MS: number = 1000;
/** Editors empty or remove a file just before they write it. */
const MID_SAVE_MS: number = 80;
const BLANK: readonly string[] = [fileHash(undefined), fileHash(new Uint8Array())];

function contentOf(file: string): string {
  try {
    return fileHash(readInput(file));
  } catch {
    return UNREADABLE;
  }
}

/**
 * Reports files whose content has changed. It watches folders, which outlive a save by rename, and
 * compares content, so it needs none of the delay with which watcher libraries merge events.
 */
export function watchSaves(poll: boolean, onSave: (files: readonly string[]) => void): SaveWatcher {
  let known = new Map<string, string>();
  const watchers = new Map<string, fs.FSWatcher | undefined>();
  const blankSince = new Map<string, number>();
  const touchedFolders = new Set<string>();
  let soon: NodeJS.Timeout | undefined;

  function hasSettled(file: string, content: string): boolean {
    if (!BLANK.includes(content)) return true;
    const since = blankSince.get(file) ?? performance.now();
    blankSince.set(file, since);
    if (performance.now() - since >= MID_SAVE_MS) return true;
    setTimeout(compare, MID_SAVE_MS / 2, [file]).unref();
    return false;
  }

  function compare(files: readonly string[]): void {
    const saved: string[] = [];
    for (const file of files.filter((each) => known.has(each))) {
      const content = contentOf(file);
      const changed = content !== known.get(file);
      if (changed && !hasSettled(file, content)) continue;
      blankSince.delete(file);
      known.set(file, content);
      if (changed) saved.push(file);
    }
    if (saved.length > 0) onSave(saved);
  }

  function onEvent(folder: string): void {
    touchedFolders.add(folder);
    soon ??= setTimeout(() => {
      const files = [...known.keys()].filter((file) => touchedFolders.has(path.dirname(file)));
      touchedFolders.clear();
      soon = undefined;
      compare(files);
    }, 1);
  }

  function watchFolder(folder: string): fs.FSWatcher | undefined {
    try {
      // On Windows, watching a path by its short 8.3 name can abort the process.
      return fs.watch(fs.realpathSync.native(folder), () => onEvent(folder)).on("error", () => {});
    } catch {
      // No such folder yet, or no watches left. The backstop covers it.
      return undefined;
    }
  }

  const timer = setInterval(() => compare([...known.keys()]), poll ? POLL_MS : BACKSTOP_MS);
  return {
    follow(files, asJudged = {}) {
      for (const file of files) if (!known.has(file)) onEvent(path.dirname(file));
      known = new Map(
        files.map((file) => [file, known.get(file) ?? asJudged[file] ?? contentOf(file)]),
      );
      for (const folder of poll ? [] : files.map((file) => path.dirname(file))) {
        if (!watchers.has(folder)) watchers.set(folder, watchFolder(folder));
      }
    },
    accept: (file) => void known.set(file, contentOf(file)),
    close() {
      known.clear();
      clearInterval(timer);
      clearTimeout(soon);
      for (const watcher of watchers.values()) watcher?.close();
    },
  };
}
