import { todo } from "foldlings/kit";

/**
 * Keep the names that end in "test.ts", in any case. Their order and
 * spelling stay as they are, and the input is not changed.
 *
 * @example testFiles(["roman.ts", "RomanTest.ts"]) // ["RomanTest.ts"]
 */
export function testFiles(names: readonly string[]): string[] {
  return todo();
}
