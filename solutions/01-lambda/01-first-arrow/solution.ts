// An arrow without braces returns its expression, so it needs no `return`.
// `name + "test.ts"` is as good.
export const testFileFor = (name: string): string => `${name}test.ts`;
