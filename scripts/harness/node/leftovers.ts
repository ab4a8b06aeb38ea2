import { TEST_MODULES } from "../modules.ts";
import { hiddenPrototypes } from "../snapshots.ts";
import { createTamperGuard } from "./tamper.ts";

/** Modules that keep no state beyond what the tamper guard and the list of resources can see. */
const STATELESS: RegExp = /^node:(assert|buffer|fs|os|path|readline|string_decoder|url|util)(\/|$)/;
/** Node loads these on first use, which would otherwise look like a change to the global object. */
const LAZY_GLOBALS: readonly string[] = [
  "AbortController",
  "AbortSignal",
  "Buffer",
  "TextDecoder",
  "TextEncoder",
  "performance",
  "structuredClone",
];

export interface Leftovers {
  readonly noteImport: (specifier: string, exports: object) => void;
  /** Whether the answers so far have left nothing that a later one could notice. */
  readonly isClean: () => boolean;
}

/** Wraps the timer functions, because Node's list of resources omits a timer that was unref'd. */
function trackTimers(): () => boolean {
  const timers: object[] = [];
  for (const name of ["setTimeout", "setInterval"] as const) {
    Reflect.set(
      globalThis,
      name,
      new Proxy(globalThis[name], {
        apply(start, self, args) {
          const timer = Reflect.apply(start, self, args);
          timers.push(timer);
          return timer;
        },
      }),
    );
  }
  return () => timers.splice(0).every((timer) => Reflect.get(timer, "_destroyed") === true);
}

function surroundings(): string {
  return JSON.stringify([
    process.cwd(),
    process.env,
    process.eventNames().map((name) => [String(name), process.listenerCount(name)]),
    // Windows keeps a finished write to a pipe on this list until the event loop next turns.
    process.getActiveResourcesInfo().filter((kind) => !/^(Timeout|SimpleWriteWrap)$/.test(kind)),
  ]);
}

/** Starting a process costs more than most exercises, so one is reused for as long as it is clean. */
export function watchLeftovers(): Leftovers {
  // On Windows this is the console's title, which others change, and reading an empty one aborts Node.
  Reflect.deleteProperty(process, "title");
  process.title = "node";
  const guard = createTamperGuard();
  const timersHaveEnded = trackTimers();
  const lazy = LAZY_GLOBALS.map((name) => Reflect.get(globalThis, name));
  // From Node 22, looking at a global can load it, and loading one changes `process`.
  Object.getOwnPropertyDescriptors(globalThis);
  const surroundingsBefore = surroundings();
  let sharesState = false;

  guard.watch(process, 0);
  for (const root of [...lazy, ...hiddenPrototypes()]) guard.watch(root, 0);
  guard.watch(globalThis, 1);
  guard.watch(Intl, 1);
  for (const exported of [...TEST_MODULES.values()].flatMap(Object.values)) {
    if (typeof exported === "object") guard.watch(exported, 0);
  }

  return {
    noteImport(specifier, exports) {
      if (STATELESS.test(specifier)) guard.watch(Reflect.get(exports, "default"), 1);
      else sharesState = true;
    },
    isClean: () =>
      guard.isIntact() &&
      !sharesState &&
      timersHaveEnded() &&
      surroundings() === surroundingsBefore,
  };
}
