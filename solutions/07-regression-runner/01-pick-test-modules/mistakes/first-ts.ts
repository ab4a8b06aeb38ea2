// Without a `$`, `replace` removes the first `.ts`, which may not be the last.
// Fails: test drops only the last extension
export type TestModule = { name: string; file: string };

export function pickTestModules(files: readonly string[]): TestModule[] {
  return files
    .filter((file) => /test\.ts$/i.test(file) && !file.startsWith("."))
    .sort((a, b) => a.localeCompare(b, "en"))
    .map((file) => ({ name: file.replace(/\.ts/i, ""), file }));
}
