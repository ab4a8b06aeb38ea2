// The first `.ts` in a name is removed, as `replace` does when nothing ties it
// to the end, and that may not be the extension.
// Fails: test drops only the last extension
export type TestModule = { name: string; file: string };

export function pickTestModules(files: readonly string[]): TestModule[] {
  return files
    .filter((file) => /test\.ts$/i.test(file) && !file.startsWith("."))
    .sort((a, b) => a.localeCompare(b, "en"))
    .map((file) => ({ name: file.replace(/\.ts/i, ""), file }));
}
