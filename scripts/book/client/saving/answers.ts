import type { Answer } from "../../data.ts";
import { settings } from "../load.ts";
import { hasKeysUnder, recall, remember } from "./storage.ts";

export interface Backup {
  readonly read: () => string | undefined;
  readonly write: (code: string) => void;
}

/**
 * What this book's answers are kept under. A book that was given a new id, as by a new title, is
 * known by its address. One that has moved is known by its id.
 */
function findBook(): string {
  const signs = [`id:${settings.course}`, `site:${new URL(".", location.href).href}`];
  const known = signs.map(recall).find((book) => book && hasKeysUnder(`${book}:`));
  const book = hasKeysUnder(`${settings.course}:`) ? settings.course : (known ?? settings.course);
  for (const sign of signs) remember(sign, book);
  return book;
}

const BOOK: string = findBook();

function parsed(key: string): unknown {
  try {
    return JSON.parse(recall(key) ?? "null");
  } catch {
    return undefined;
  }
}

export function savedAnswer(id: string): Answer | undefined {
  const { code, passed, stamp } = Object(parsed(`${BOOK}:answer:${id}`));
  return typeof code === "string" ? { code, passed: passed === true, stamp } : undefined;
}

export function saveAnswer(id: string, answer: Answer): boolean {
  return remember(`${BOOK}:answer:${id}`, JSON.stringify(answer));
}

/** `stale` is a pass under other tests, or an older judge. */
export function standingOf(id: string, stamp: string): "passed" | "stale" | undefined {
  const answer = savedAnswer(id);
  if (!answer?.passed) return undefined;
  return answer.stamp === stamp ? "passed" : "stale";
}

/** What the last reset of an answer replaced. */
export function backupOf(id: string): Backup {
  const key = `${BOOK}:backup:${id}`;
  return { read: () => recall(key) || undefined, write: (code) => void remember(key, code) };
}

/** Versions of an answer that another tab's version took the place of. */
export function displaced(id: string): readonly string[] {
  const versions = parsed(`${BOOK}:displaced:${id}`);
  return Array.isArray(versions) ? versions.filter((each) => typeof each === "string") : [];
}

export function setDisplaced(id: string, versions: readonly string[]): void {
  remember(`${BOOK}:displaced:${id}`, JSON.stringify([...new Set(versions)]));
}
