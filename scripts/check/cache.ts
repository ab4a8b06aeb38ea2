import path from "node:path";
import { readBytes, writeFile } from "../system/files.ts";
import { hashOf } from "../system/hash.ts";
import { buildStamp } from "../system/tool.ts";
import type { Attempt } from "./attempt.ts";
import { areUnchanged } from "./inputs.ts";
import type { Judgement, JudgeSettings } from "./judge.ts";
import type { Verdict } from "./verdict.ts";

const FORMAT: number = 1;

export interface Cache {
  readonly get: (attempt: Attempt) => Verdict | undefined;
  readonly set: (attempt: Attempt, judgement: Judgement) => void;
  readonly filesBehind: (attempt: Attempt) => readonly string[];
  /** A cache that cannot be written costs only time, so this never throws. */
  readonly save: () => void;
}

type Entries = Readonly<Record<string, Judgement>>;

/** A header line with a checksum, then the entries. Damage of any kind reads as an empty cache. */
function readEntries(file: string, key: string): Entries {
  try {
    const [header = "", body = ""] = String(readBytes(file)).split("\n");
    const { format, checksum } = JSON.parse(header);
    return format === FORMAT && checksum === hashOf(key + body) ? JSON.parse(body) : {};
  } catch {
    return {};
  }
}

/** A timeout or a crash may have been the machine's fault. */
function isRepeatable({ problems }: Verdict): boolean {
  return problems.every(({ kind }) => kind !== "timeout" && kind !== "crash");
}

export function openCache({ root, seed, timeoutSeconds }: JudgeSettings): Cache {
  const file = path.join(root, ".foldlings", "cache.jsonl");
  const key = [root, seed, timeoutSeconds, buildStamp()].join("\n");
  const entries = new Map(Object.entries(readEntries(file, key)));
  // The folder is part of the name because a verdict holds the exercise's number.
  const nameOf = ({ exercise, shownAs }: Attempt): string => `${exercise.folder}\t${shownAs}`;
  let changed = false;

  return {
    get(attempt) {
      const entry = entries.get(nameOf(attempt));
      return entry && isRepeatable(entry.verdict) && areUnchanged(entry.inputs)
        ? entry.verdict
        : undefined;
    },
    set(attempt, judgement) {
      entries.set(nameOf(attempt), judgement);
      changed = true;
    },
    filesBehind: (attempt) => Object.keys(entries.get(nameOf(attempt))?.inputs.files ?? {}),
    save() {
      if (!changed) return;
      changed = false;
      const body = JSON.stringify(Object.fromEntries(entries));
      try {
        writeFile(
          file,
          `${JSON.stringify({ format: FORMAT, checksum: hashOf(key + body) })}\n${body}\n`,
        );
      } catch {
        changed = true;
      }
    },
  };
}
