import { isTracing, traceUntil } from "../probes/steps.ts";
import type { CallSite, Failure, Recording, RunEvent, TracePlan } from "../protocol.ts";
import { notePass, record, recordingSoFar } from "./recorder.ts";

// When a traced run has reached the call that it was asked for. The last recording sent counts.

const ENOUGH_STEPS: number = 3;

let plan: TracePlan | undefined;
let best: Recording | undefined;
let send: (event: RunEvent) => void = () => {};

export function startTracing(next: TracePlan | undefined, sender: typeof send): void {
  [plan, send, best] = [next, sender, undefined];
  const stop = (): void => {
    sendTrace({ ...recordingSoFar(), cut: true, stopped: true });
    // The host ends a run that says so.
    send({ type: "stuck" });
  };
  traceUntil(next && stop);
}

export function hasSentTrace(): boolean {
  return plan !== undefined && !isTracing();
}

export function sendTrace(recording?: Recording): void {
  if (!isTracing()) return;
  send({ type: "traced", recording: recording ?? recordingSoFar() });
  traceUntil(undefined);
}

/** A test's first call is often its dullest, so one with few steps is only kept in reserve. */
function consider(recording: Recording = recordingSoFar()): void {
  if (recording.steps.length >= ENOUGH_STEPS) sendTrace(recording);
  else if (recording.steps.length > (best?.steps.length ?? 0)) {
    best = recording;
    send({ type: "traced", recording });
  }
}

export function notePassed(): void {
  notePass();
  if (plan?.untilPass && isTracing()) consider();
}

export function afterTraced(failure: Failure | undefined): void {
  if (plan?.test !== undefined) sendTrace(failure?.recording);
  else if (plan?.untilPass && isTracing()) consider(failure?.recording);
}

/** Makes a call that was typed, as if a test had. */
export function traceCall(text: string, call: () => Promise<unknown>): unknown {
  const site: CallSite = { kind: "function", name: text, args: [], isStatement: true };
  return record({ site, target: call, args: [], describe: () => String }, call);
}
