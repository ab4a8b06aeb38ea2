import path from "node:path";
import { readTextIfAny, writeFile } from "../system/files.ts";

const FORMAT: number = 1;

/** Conveniences only. The answers on disk are the truth about progress. */
export interface State {
  /** Where `watch` resumes. */
  readonly current?: string;
  /** The exercise that `check` or `watch` last put before the learner, which a bare `hint` means. */
  readonly shown?: string;
  /** How many hints have been seen, by exercise id. */
  readonly hints: ReadonlyMap<string, number>;
}

const EMPTY_STATE: State = { hints: new Map() };

function stateFile(root: string): string {
  return path.join(root, ".foldlings", "state.json");
}

/** Keeps whatever is sound in a damaged file. */
export function parseState(text: string): State | "newer" {
  try {
    const { format, current, shown, hints } = JSON.parse(text);
    if (format !== FORMAT) return format > FORMAT ? "newer" : EMPTY_STATE;
    const id = (value: unknown): string | undefined =>
      typeof value === "string" ? value : undefined;
    const counts = Object.entries<number>(hints ?? {}).filter(
      ([, count]) => Number.isInteger(count) && count > 0,
    );
    return { current: id(current), shown: id(shown), hints: new Map(counts) };
  } catch {
    return EMPTY_STATE;
  }
}

export function formatState({ current, shown, hints }: State): string {
  return `${JSON.stringify({ format: FORMAT, current, shown, hints: Object.fromEntries(hints) }, null, 2)}\n`;
}

function load(root: string): State | "newer" {
  try {
    return parseState(readTextIfAny(stateFile(root)) ?? "");
  } catch {
    return EMPTY_STATE;
  }
}

export function readState(root: string): State {
  const state = load(root);
  return state === "newer" ? EMPTY_STATE : state;
}

/** Says whether the change was kept. A newer release's file is left as it is. */
export function updateState(root: string, change: (state: State) => State): boolean {
  const state = load(root);
  if (state === "newer") return false;
  const text = formatState(change(state));
  try {
    if (text !== formatState(state)) writeFile(stateFile(root), text);
    return true;
  } catch {
    return false;
  }
}

export function rememberHints(root: string, id: string, count: number): boolean {
  return updateState(root, (state) => ({
    ...state,
    hints: new Map([...state.hints, [id, count]]),
  }));
}
