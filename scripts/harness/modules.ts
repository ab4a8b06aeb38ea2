import * as kit from "../kit/index.ts";
import { isRecording } from "./calls/recorder.ts";
import { notePassed, traceCall } from "./calls/tracing.ts";
import { watch } from "./calls/watch.ts";
import { probe } from "./probes/slips.ts";
import { idle, tracer } from "./probes/tracer.ts";
import { fastCheck } from "./properties.ts";
import { CALLS_MODULE, PROBES_MODULE } from "./protocol.ts";
import { vitest } from "./vitest.ts";

export type AnswerLibraries = typeof import("./answer-libraries.ts");

const PROBES: object = { idle, probe, tracer };

/** The packages that the harness carries with it, so a course need not install them. */
export const TEST_MODULES: ReadonlyMap<string, object> = new Map<string, object>([
  ["vitest", vitest],
  ["fast-check", fastCheck],
  ["foldlings/kit", kit],
  [CALLS_MODULE, { notePassed, traceCall, watch }],
  [PROBES_MODULE, PROBES],
]);

/** What an answer gets under one of those names. Its own copy is loaded only if it is used. */
export function answerModule(name: string, ownCopy: () => AnswerLibraries): object {
  if (name === "fast-check") return ownCopy().fastCheck;
  if (name === PROBES_MODULE && isRecording()) return PROBES;
  if (name !== "foldlings/kit") throw new Error(`An answer cannot import ${name}.`);
  const awkward = Object.keys(kit.awkward).map((key) => [
    key,
    (...args: unknown[]) => Reflect.get(ownCopy().awkward, key)(...args),
  ]);
  return { ...kit, awkward: Object.fromEntries(awkward) };
}
