// Many projects write roman.test.ts, but here nothing comes before "test".
// Fails: test turns roman into romantest.ts
export const testFileFor = (name: string): string => `${name}.test.ts`;
