import { todo } from "foldlings/kit";

/**
 * Add "test.ts" to the end of a module's name.
 *
 * Replace `todo()` with your answer, then check it.
 *
 * @example testFileFor("roman") // "romantest.ts"
 */
export const testFileFor = (name: string): string => todo();
