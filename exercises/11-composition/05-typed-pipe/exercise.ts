/**
 * Pass a value through the steps, from left to right. The body is right. Give
 * it types for none to four steps, so that each step's parameter is the result
 * of the one before. No `any` and no casts.
 *
 * @example pipe("mug", (text) => text.length, (n) => n > 2) // true, a boolean
 */
export function pipe(value: any, ...steps: ((value: any) => any)[]): any {
  return steps.reduce((result, step) => step(result), value);
}
