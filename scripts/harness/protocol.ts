import type { Step } from "../kit/recorder.ts";

/** Why a test failed, as plain data that can cross to another process. */
export interface Failure extends Seen {
  readonly name: string;
  readonly message: string;
  readonly stack: string;
  /** Labelled values to show, such as `["expected", "[-3]"]`. */
  readonly details: readonly Detail[];
  readonly advice?: string;
  /** The smallest inputs for which a property fails. */
  readonly inputs?: readonly Input[];
}

/** Known only in a run that was asked to record it. */
export interface Seen {
  readonly calls?: Calls;
  /** The probes in the answer that found what they look for, by number. */
  readonly slips?: readonly number[];
  readonly recording?: Recording;
}

/** What a traced answer did in one call, or in the few that a test made for one assertion. */
export interface Recording {
  readonly call: string;
  readonly result: string;
  readonly steps: readonly Step[];
  /** There were more steps than are kept. */
  readonly cut: boolean;
  /** The run seemed endless, and was ended. */
  readonly stopped?: boolean;
}

export interface TracePlan {
  /** Runs only the test at this index, and sends the recording of its end. */
  readonly test?: number;
  /** Sends the recording of an early assertion that runs the answer. */
  readonly untilPass?: boolean;
}

/** What a probe asks of the value that passes through it. */
export type Probe =
  | "ran"
  | "empty"
  | "filled"
  | "booleans"
  | "holes"
  | "numbers-as-text"
  | "text-by-code"
  | "no-number-first"
  | "promise"
  | "read-through"
  | "spent"
  | "input";

/** Advice from the look of a value alone. The judge keeps the first only if the source bears it out. */
export const GUESSES = {
  missingReturn:
    "Is a return missing? A function with braces gives undefined unless it says return.",
  missingAwait: "That is a promise of a value. Is an await missing?",
  changedInput: "The input was changed. Build a new value, and leave the caller's as it was.",
} as const;

export const STACK_OVERFLOW: RegExp = /call stack|too much recursion/;

export interface Input {
  /** Empty where the test gives it none. */
  readonly name: string;
  readonly value: string;
}

/** The calls into the answer that led to a failure. */
export interface Calls {
  readonly lines: readonly string[];
  /** The call alone, when there was just one and its outcome is the failure itself. */
  readonly only?: string;
  /** The export, and the method of what it made, that the last of them went to. */
  readonly origin: string;
  readonly member?: string;
}

/** A place in a test's source that may call into the answer. */
export interface CallSite {
  readonly kind: "function" | "member" | "spread" | "loop" | "parent";
  /** How the test names the function or the object. Empty when it is the result of a call. */
  readonly name: string;
  /** The export of the answer that the name stands for, if it is one. */
  readonly exported?: string;
  /** The source of each argument. */
  readonly args: readonly string[];
  readonly assignedTo?: string;
  /** Whether the test makes no use of the result. */
  readonly isStatement: boolean;
}

/** Where a test that has been rewritten to record its calls finds the recorder. */
export const CALLS_MODULE: string = "foldlings/calls";

/** Where an answer that has been rewritten finds the tracer and the probes. */
export const PROBES_MODULE: string = "foldlings/probes";

export type Detail = readonly [label: string, text: string];

export type TestEvent =
  | { readonly type: "collected"; readonly titles: readonly string[] }
  | { readonly type: "started"; readonly title: string }
  | {
      readonly type: "finished";
      /** Its place among the collected titles, which need not be unique or run in order. */
      readonly index: number;
      readonly failure?: Failure;
      readonly ms: number;
    }
  /** A failure outside any test: the answer did not load, or a hook threw. */
  | { readonly type: "broken"; readonly failure: Failure }
  /** The tests use a part of vitest that the checker lacks. */
  | { readonly type: "refused"; readonly feature: string; readonly stack: string }
  | { readonly type: "traced"; readonly recording: Recording };

export type RunEvent =
  | TestEvent
  | { readonly type: "printed"; readonly text: string; readonly cut: boolean }
  /** Nothing is left to run, and a promise is still awaited. */
  | { readonly type: "stuck" }
  | { readonly type: "exited"; readonly stack: string };

export interface TestPlan {
  /** File URLs. */
  readonly tests: readonly string[];
  readonly seed: number;
  /** Records calls, and stops after the test at this index. */
  readonly recordUpTo?: number;
  readonly trace?: TracePlan;
}

export type ChildMessage =
  | RunEvent
  | { readonly type: "import"; readonly specifier: string; readonly importer: string }
  | { readonly type: "done"; readonly reusable: boolean; readonly peakBytes: number };

export type ImportReply =
  | { readonly url: string; readonly code: string; readonly isAnswer: boolean }
  | { readonly error: { readonly name: string; readonly message: string; readonly code?: string } };

export interface RunRequest extends TestPlan {
  /** Begins each line that the child sends. An answer shares the channel, but not the secret. */
  readonly secret: string;
  /** Imports that are sure to come, answered ahead to spare a wait for each. By `importKey`. */
  readonly replies: Readonly<Record<string, ImportReply>>;
}

export function importKey(specifier: string, importer: string): string {
  return `${importer} ${specifier}`;
}

/** The descriptor on which a child and the checker exchange lines of JSON. */
export const CHANNEL: number = 3;
