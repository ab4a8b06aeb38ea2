import * as kit from "../kit/index.ts";
import { notePass } from "./calls/recorder.ts";
import { watch } from "./calls/watch.ts";
import { fastCheck } from "./properties.ts";
import { CALLS_MODULE } from "./protocol.ts";
import { vitest } from "./vitest.ts";

export type AnswerLibraries = typeof import("./answer-libraries.ts");

/** The packages that the harness carries with it, so a course need not install them. */
export const TEST_MODULES: ReadonlyMap<string, object> = new Map<string, object>([
  ["vitest", vitest],
  ["fast-check", fastCheck],
  ["foldlings/kit", kit],
  [CALLS_MODULE, { notePass, watch }],
]);

/** What an answer gets under one of those names. Its own copy is loaded only if it is used. */
export function answerModule(name: string, ownCopy: () => AnswerLibraries): object {
  if (name === "fast-check") return ownCopy().fastCheck;
  if (name !== "foldlings/kit") throw new Error(`An answer cannot import ${name}.`);
  const awkward = Object.keys(kit.awkward).map((key) => [
    key,
    (...args: unknown[]) => Reflect.get(ownCopy().awkward, key)(...args),
  ]);
  return { ...kit, awkward: Object.fromEntries(awkward) };
}
