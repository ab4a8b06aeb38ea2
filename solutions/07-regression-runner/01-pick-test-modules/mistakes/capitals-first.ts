// Names are ordered by character code, as with a plain `sort` or `<`, and `Z`
// has a lower code than `c`.
// Fails: test sorts without putting capitals first
export type TestModule = { name: string; file: string };

export function pickTestModules(files: readonly string[]): TestModule[] {
  return files
    .filter((file) => /test\.ts$/i.test(file) && !file.startsWith("."))
    .sort()
    .map((file) => ({ name: file.slice(0, -".ts".length), file }));
}
