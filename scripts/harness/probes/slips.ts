import { isObject } from "../../kit/show.ts";
import { parts } from "../../kit/unchanged.ts";
import type { Probe } from "../protocol.ts";

// Code that looks like a slip is named only if it is seen to go wrong in the call that failed.

let found = new Set<number>();
let inputs: unknown[] = [];
let readThrough = new WeakSet<object>();

export function forgetSlips(): void {
  [found, inputs, readThrough] = [new Set(), [], new WeakSet()];
}

export function slipsSoFar(): readonly number[] {
  return [...found];
}

export function noteInputs(values: readonly unknown[]): void {
  inputs.push(...values.filter(isObject));
}

function itemsOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

function isOutOfOrder<T>(items: readonly T[], compare: (a: T, b: T) => number): boolean {
  return items.some((item, at) => at > 0 && compare(items[at - 1] as T, item) > 0);
}

function isSpent(value: unknown): boolean {
  if (!isObject(value) || !readThrough.has(value)) return false;
  const isCollection = [Array, Map, Set].some((kind) => value instanceof kind);
  return !isCollection && (value as Iterable<unknown>)[Symbol.iterator]().next().done === true;
}

const QUESTIONS: Readonly<Record<Probe, (value: unknown) => boolean>> = {
  ran: () => true,
  empty: (value) => Array.isArray(value) && value.length === 0,
  filled: (value) => itemsOf(value).length > 0,
  booleans: (value) =>
    itemsOf(value).length > 0 && itemsOf(value).every((item) => typeof item === "boolean"),
  holes: (value) => itemsOf(value).some((item) => item === undefined || item === null),
  "numbers-as-text": (value) =>
    isOutOfOrder(itemsOf(value), (a, b) =>
      typeof a === "number" && typeof b === "number" ? a - b : 0,
    ),
  "text-by-code": (value) =>
    isOutOfOrder(itemsOf(value), (a, b) =>
      isObject(a) ? 1 : String(a).localeCompare(String(b), "en", { numeric: true }),
    ),
  "no-number-first": (value) => itemsOf(value).length > 0 && typeof itemsOf(value)[0] !== "number",
  promise: (value) => value instanceof Promise,
  "read-through": (value) => isObject(value) && !readThrough.add(value),
  spent: isSpent,
  input: (value) => isObject(value) && parts(inputs).includes(value),
};

/** Gives the value back. */
export function probe(number: number, question: Probe, value?: unknown): unknown {
  try {
    if (!found.has(number) && QUESTIONS[question](value)) found.add(number);
  } catch {
    // A value that cannot be looked at is no evidence.
  }
  return value;
}
