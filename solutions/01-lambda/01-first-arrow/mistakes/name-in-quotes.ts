// Every result starts with the word "name", because plain text inside quotes is
// just letters and not the parameter.
// Fails: test turns roman into romantest.ts
export const testFileFor = (name: string): string => "name" + "test.ts";
