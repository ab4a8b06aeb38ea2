// Inside quotes, name is four letters and not the parameter.
// Fails: test turns roman into romantest.ts
export const testFileFor = (name: string): string => "name" + "test.ts";
