// The one recorder of steps, behind a lesson's diagram and the trace of an answer.

/** A place in the source at which a step can begin. */
export interface Site {
  /** A function's call, one method in a pipeline, or one pull from a generator. */
  readonly kind: "call" | "stage" | "pull";
  readonly name: string;
  readonly line: number;
  /** Set for a helper, whose lines are not the answer's. */
  readonly file?: string;
  /** The method that a function was written as the callback of. */
  readonly method?: string;
  readonly params?: readonly string[];
  /** How a stage is written, such as `.slice(0, 2)`. */
  readonly label?: string;
  /** Which of its generator's pulls this is. */
  readonly nth?: number;
}

export type Outcome =
  "unfinished" | "returned" | "threw" | "resolved" | "rejected" | "yielded" | "closed";

export interface Step extends Site {
  line: number;
  readonly depth: number;
  readonly args: readonly string[];
  result: string;
  outcome: Outcome;
  /** Readings of a clock that ticks at each beginning and end. `began` also identifies a step. */
  readonly began: number;
  ended?: number;
  readonly parent?: number;
}

export interface Recorder {
  /** Begins a step within the one that is running. */
  readonly begin: (site: Site, args: readonly string[]) => Step;
  readonly finish: (step: Step, outcome: Outcome, result: string) => void;
  /** It has ended, or waits. Whatever begins next is not part of it. */
  readonly leave: (step: Step) => void;
  /** It runs again. Gives the steps within it that a throw has left open. */
  readonly resume: (step: Step) => readonly Step[];
  readonly running: () => Step | undefined;
}

export function createRecorder(): Recorder {
  const open: Step[] = [];
  let clock = 0;
  return {
    begin(site, args) {
      const parent = open.at(-1);
      const place = { depth: (parent?.depth ?? -1) + 1, began: ++clock, parent: parent?.began };
      const step: Step = { ...site, ...place, args, result: "", outcome: "unfinished" };
      open.push(step);
      return step;
    },
    finish: (step, outcome, result) => Object.assign(step, { outcome, result, ended: ++clock }),
    leave(step) {
      const at = open.lastIndexOf(step);
      if (at !== -1) open.length = at;
    },
    resume(step) {
      if (!open.includes(step)) open.push(step);
      return open.splice(open.indexOf(step) + 1);
    },
    running: () => open.at(-1),
  };
}

const FALSY: RegExp = /^(false|-?0n?|""|null|undefined|NaN)$/;

function keptText({ outcome, result }: Step): string {
  const verdict = outcome === "returned" && FALSY.test(result) ? "drop" : "keep";
  if (outcome === "resolved") return `a promise of ${result} (keep)`;
  return /^(true|false)$/.test(result) ? verdict : `${result} (${verdict})`;
}

/** How a step ended, to follow its arguments. */
export function outcomeText(step: Step): string {
  const { kind, method, outcome, result } = step;
  if (outcome === "unfinished") return result === "" ? "has not finished" : "is still pending";
  if (outcome === "closed") return "is closed early";
  if (outcome === "threw") return `threw ${result}`.trimEnd();
  if (outcome === "rejected") return `rejected with ${result}`;
  if (outcome === "yielded") return `yields ${result}`;
  if (kind === "pull") return result === "undefined" ? "is done" : `is done, and returns ${result}`;
  if (kind === "call" && method === "filter") return `→ ${keptText(step)}`;
  return outcome === "resolved" ? `resolved to ${result}` : `→ ${result}`;
}

/** The value, or what happened in its place. */
export function resultOf({ outcome, result }: Step): string {
  if (outcome === "threw" || outcome === "rejected") return `threw ${result}`.trimEnd();
  return result === "" ? outcome : result;
}
