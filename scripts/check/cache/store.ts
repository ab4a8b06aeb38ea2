import path from "node:path";
import { readBytes, writeFile } from "../../system/files.ts";
import { hashOf } from "../../system/hash.ts";
import { buildStamp } from "../../system/tool.ts";
import type { Verdict } from "../../verdict/verdict.ts";
import type { Attempt } from "../attempt.ts";
import type { Judgement, JudgeSettings } from "../node-judge.ts";
import { areUnchanged, type Inputs } from "./fingerprints.ts";

const FORMAT: number = 1;

export interface Cache {
  readonly get: (attempt: Attempt) => Verdict | undefined;
  readonly set: (attempt: Attempt, judgement: Judgement) => void;
  readonly filesBehind: (attempt: Attempt) => Inputs["files"];
  /** A cache that cannot be written costs only time, so this never throws. */
  readonly save: () => void;
}

type Entries = Readonly<Record<string, Judgement>>;

/** A header line with a checksum, then the entries. Damage of any kind reads as an empty cache. */
function readEntries(file: string, key: string): Entries {
  try {
    const bytes = readBytes(file) ?? Buffer.alloc(0);
    const body = bytes.subarray(bytes.indexOf("\n") + 1);
    const isSound = bytes.subarray(0, -body.length).toString() === headerFor(key, body);
    return isSound ? JSON.parse(body.toString("latin1")) : {};
  } catch {
    return {};
  }
}

function headerFor(key: string, body: string | Uint8Array): string {
  return `${JSON.stringify({ format: FORMAT, checksum: hashOf(key + hashOf(body)) })}\n`;
}

/** JSON in plain ASCII, which needs no UTF-8 decoding when it is read back. */
function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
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
    filesBehind: (attempt) => entries.get(nameOf(attempt))?.inputs.files ?? {},
    save() {
      if (!changed) return;
      changed = false;
      const body = `${asciiJson(Object.fromEntries(entries))}\n`;
      try {
        writeFile(file, headerFor(key, body) + body);
      } catch {
        changed = true;
      }
    },
  };
}
