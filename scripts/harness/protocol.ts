/** Why a test failed, as plain data that can cross to another process. */
export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly stack: string;
  /** Labelled values to show, such as `["expected", "[-3]"]`. */
  readonly details: readonly Detail[];
  readonly advice?: string;
}

export type Detail = readonly [label: string, text: string];

export type TestEvent =
  | { readonly type: "collected"; readonly titles: readonly string[] }
  | { readonly type: "started"; readonly title: string }
  | {
      readonly type: "finished";
      readonly title: string;
      readonly ms: number;
      readonly failure?: Failure;
    }
  /** A failure outside any test: the answer did not load, or a hook threw. */
  | { readonly type: "broken"; readonly failure: Failure };

export type RunEvent =
  | TestEvent
  | { readonly type: "printed"; readonly text: string; readonly cut: boolean }
  /** Nothing is left to run, and a promise is still awaited. */
  | { readonly type: "stuck" }
  | { readonly type: "exited"; readonly stack: string };

export type ChildMessage =
  | RunEvent
  | { readonly type: "ready" }
  | {
      readonly type: "import";
      readonly id: number;
      readonly specifier: string;
      readonly importer: string;
    }
  | { readonly type: "done"; readonly reusable: boolean; readonly peakBytes: number };

export type ImportReply =
  | { readonly url: string; readonly code: string }
  | { readonly error: { readonly name: string; readonly message: string; readonly code?: string } };

export interface RunRequest {
  readonly type: "run";
  /** File URLs. */
  readonly tests: readonly string[];
  readonly seed: number;
}

export type ParentMessage =
  RunRequest | { readonly type: "module"; readonly id: number; readonly reply: ImportReply };
