import {
  createRecorder,
  type Outcome,
  type Recorder,
  type Site,
  type Step,
} from "../../kit/recorder.ts";
import { glance } from "../../kit/show.ts";
import { TRACE_LIMITS } from "../../limits.ts";
import { clip } from "../../system/text.ts";

// The steps of a traced answer since the latest call from its test, within the limits.

/** The clock is read only this often, since a loop may tick millions of times. */
const TICKS_PER_LOOK: number = 64;
const { now } = Date;

export let recorder: Recorder = createRecorder();
export const proxies: WeakSet<object> = new WeakSet();
let steps: Step[] = [];
let onEndless: (() => void) | undefined;
let [isCut, isWriting, ticks, since] = [false, false, 0, 0];

/** Without `stop`, nothing is recorded. */
export function traceUntil(stop: (() => void) | undefined): void {
  onEndless = stop;
  restartSteps();
}

export function isTracing(): boolean {
  return onEndless !== undefined;
}

export function restartSteps(): void {
  if (!onEndless) return;
  [recorder, steps, isCut, ticks, since] = [createRecorder(), [], false, 0, now()];
}

export function stepsSoFar(): { readonly steps: readonly Step[]; readonly cut: boolean } {
  return { steps: steps.map((step) => ({ ...step })), cut: isCut };
}

/** Counts a call or a turn of a loop, and says whether a step may still be recorded. */
export function tick(): boolean {
  const isLate = ++ticks % TICKS_PER_LOOK === 0 && now() - since > TRACE_LIMITS.seconds * 1000;
  if (isLate || ticks > TRACE_LIMITS.turns) onEndless?.();
  return onEndless !== undefined && !isWriting && !isCut;
}

/** A value as it is now. If that runs any of the answer, it is not a step. */
export function written(value: unknown): string {
  isWriting = true;
  try {
    return clip(glance(value, proxies), TRACE_LIMITS.valueLength);
  } finally {
    isWriting = false;
  }
}

export function begin(site: Site, args: () => readonly string[]): Step | undefined {
  if (!tick()) return undefined;
  isCut = steps.length === TRACE_LIMITS.steps;
  if (isCut) return undefined;
  const step = recorder.begin(site, args());
  steps.push(step);
  return step;
}

export function isKept({ began }: Step): boolean {
  return began <= (steps.at(-1)?.began ?? 0);
}

export function finish(step: Step | undefined, outcome: Outcome, value: unknown): void {
  if (!step) return;
  const { finish: note } = recorder;
  const isPromise = /^(returned|resolved)$/.test(outcome) && !proxies.has(value as object);
  if (!(isPromise && value instanceof Promise)) {
    note(step, outcome, written(value));
    return;
  }
  Object.assign(step, { outcome: "unfinished", result: "Promise" });
  Promise.prototype.then.call(
    value,
    (result) => note(step, "resolved", written(result)),
    (reason) => note(step, "rejected", written(reason)),
  );
}
