import { todo } from "foldlings/kit";

export type TestModule = { name: string; file: string };

/**
 * Keep names that end in "test.ts", in any case, unless they start with a dot.
 * Sort them as text, ignoring case. `name` lacks the last extension. No loops.
 *
 * @example
 * pickTestModules(["a.ts", "atest.ts"]) // [{ name: "atest", file: "atest.ts" }]
 */
export function pickTestModules(files: readonly string[]): TestModule[] {
  return todo();
}
