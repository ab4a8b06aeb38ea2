import { todo } from "foldlings/kit";

export type Test = { title: string; run: () => unknown };

/**
 * Make a test of each exported function whose name starts with "test", titled
 * with that name. Do not run them. No loops and no casts.
 *
 * @example testsOf({ testTax, rate: 20 }) // [{ title: "testTax", run: … }]
 */
export function testsOf(module: Record<string, unknown>): Test[] {
  return todo();
}
