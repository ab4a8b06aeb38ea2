import type { RunEvent } from "../../../harness/protocol.ts";
import type { Import } from "../../code/analyse.ts";

export interface Module {
  /** The body of an async function of `require` and `exports`. Its lines are the source's lines. */
  readonly code: string;
  readonly imports: readonly (Import & { readonly file?: string })[];
}

export interface Job {
  readonly kind: "tests" | "example";
  readonly entry: string;
  /** The file that the reader wrote, which may not reach the tests' libraries. */
  readonly answer?: string;
  readonly recordUpTo?: number;
  readonly modules: ReadonlyMap<string, Module>;
}

export type WorkerMessage = RunEvent | { readonly type: "ready" } | { readonly type: "done" };

/** How a module is named in a stack trace. */
export const SCHEME: string = "foldlings:///";
