import type { Failure, Recording, RunEvent } from "../harness/protocol.ts";
import type { Printed, TestResult } from "./verdict.ts";

/** Why a run stopped before its last test. */
export type Interruption =
  | { readonly type: "timeout"; readonly seconds: number }
  | { readonly type: "memory" }
  | { readonly type: "stuck" }
  | { readonly type: "forged" }
  | { readonly type: "exited"; readonly stack: string }
  | { readonly type: "died"; readonly how: string };

/** What a run has reported so far. */
export interface RunLog {
  readonly titles: readonly string[];
  readonly finished: readonly Extract<RunEvent, { type: "finished" }>[];
  readonly running?: string;
  readonly broken: readonly Failure[];
  readonly refusals: readonly { readonly feature: string; readonly stack: string }[];
  readonly printed: readonly Printed[];
  readonly outputCut: boolean;
  readonly interruption?: Interruption;
  readonly recording?: Recording;
}

export const EMPTY_LOG: RunLog = {
  titles: [],
  finished: [],
  broken: [],
  refusals: [],
  printed: [],
  outputCut: false,
};

export function record(log: RunLog, event: RunEvent | Interruption): RunLog {
  switch (event.type) {
    case "collected":
      return { ...log, titles: event.titles };
    case "started":
      return { ...log, running: event.title };
    case "finished":
      return { ...log, running: undefined, finished: [...log.finished, event] };
    case "broken":
      return { ...log, broken: [...log.broken, event.failure] };
    case "refused":
      return { ...log, refusals: [...log.refusals, event] };
    case "traced":
      return { ...log, recording: event.recording };
    case "printed":
      return {
        ...log,
        printed: append(log.printed, { test: log.running, text: event.text }),
        outputCut: event.cut,
      };
    default:
      return { ...log, interruption: event };
  }
}

function append(printed: readonly Printed[], next: Printed): readonly Printed[] {
  const last = printed.at(-1);
  return last && last.test === next.test
    ? printed.with(-1, { ...last, text: last.text + next.text })
    : [...printed, next];
}

export function testResults({ titles, finished }: RunLog): readonly TestResult[] {
  const passed = new Set(finished.flatMap(({ index, failure }) => (failure ? [] : [index])));
  return titles.map((title, index) => ({ title, passed: passed.has(index) }));
}

export function testSeconds({ titles, finished }: RunLog): readonly number[] {
  return titles.map((_, index) => (finished.find((each) => each.index === index)?.ms ?? 0) / 1000);
}

export function hasStacks({ finished, broken, refusals, interruption }: RunLog): boolean {
  const outsideTests = broken.length + refusals.length > 0 || interruption !== undefined;
  return outsideTests || finished.some(({ failure }) => failure);
}
