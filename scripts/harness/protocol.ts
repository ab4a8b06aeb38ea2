/** Why a test failed, as plain data that can cross to another process. */
export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly stack: string;
  /** Labelled values to show, such as `["expected", "[-3]"]`. */
  readonly details: readonly Detail[];
  readonly advice?: string;
  /** The smallest inputs for which a property fails. */
  readonly inputs?: readonly Input[];
  /** Known only in a run that was asked to record them. */
  readonly calls?: Calls;
}

/** Advice that the judge keeps only if the answer's source bears it out. */
export const MISSING_RETURN: string =
  "Is a return missing? A function with braces gives undefined unless it says return.";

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
  | { readonly type: "refused"; readonly feature: string; readonly stack: string };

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
