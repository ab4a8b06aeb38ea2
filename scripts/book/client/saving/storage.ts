import type { Answer } from "../../data.ts";
import { settings } from "../load.ts";

export interface Backup {
  readonly read: () => string | undefined;
  readonly write: (code: string) => void;
}

/** What the browser refused to keep. It lasts as long as the page. */
const unsaved: Map<string, string> = new Map();

export function recall(key: string): string | undefined {
  try {
    return unsaved.get(key) ?? localStorage.getItem(`foldlings:${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Gives false where storage is blocked or full. */
export function remember(key: string, value: string): boolean {
  try {
    localStorage.setItem(`foldlings:${key}`, value);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, value);
    return false;
  }
}

// One key for each answer, so that two tabs never overwrite each other's work.
function keyOf(id: string): string {
  return `${settings.course}:answer:${id}`;
}

export function savedAnswer(id: string): Answer | undefined {
  try {
    const { code, passed } = JSON.parse(recall(keyOf(id)) ?? "{}");
    return typeof code === "string" ? { code, passed: passed === true } : undefined;
  } catch {
    return undefined;
  }
}

export function saveAnswer(id: string, answer: Answer): boolean {
  return remember(keyOf(id), JSON.stringify(answer));
}

/** What the last reset of an answer replaced. */
export function backupOf(id: string): Backup {
  const key = `${settings.course}:backup:${id}`;
  return { read: () => recall(key) || undefined, write: (code) => void remember(key, code) };
}
