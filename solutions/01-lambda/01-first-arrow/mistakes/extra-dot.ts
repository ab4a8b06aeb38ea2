// An extra dot gets in before `test`: many projects write `roman.test.ts`, but
// the task's ending has no dot in front.
// Fails: test turns roman into romantest.ts
export const testFileFor = (name: string): string => `${name}.test.ts`;
