import type { Import } from "../../../course/browser-needs.ts";
import type { RunEvent, TracePlan } from "../../../harness/protocol.ts";

export interface Module {
  /** The body of an async function of `require` and `exports`. Its lines are the source's lines. */
  readonly code: string;
  /** An answer may not reach the tests' libraries. */
  readonly isAnswer: boolean;
  readonly imports: readonly (Import & { readonly file?: string })[];
}

export interface Job {
  readonly kind: "tests" | "example";
  readonly entry: string;
  readonly recordUpTo?: number;
  readonly trace?: TracePlan;
  readonly modules: ReadonlyMap<string, Module>;
}

export type WorkerMessage = RunEvent | { readonly type: "ready" } | { readonly type: "done" };

/** How a module is named in a stack trace. */
export const SCHEME: string = "foldlings:///";
