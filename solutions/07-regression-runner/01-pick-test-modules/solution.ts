export type TestModule = { name: string; file: string };

export function pickTestModules(files: readonly string[]): TestModule[] {
  // `sort` changes its array, but by then that is the copy made by `filter`.
  return files
    .filter((file) => /test\.ts$/i.test(file) && !file.startsWith("."))
    .sort((a, b) => a.localeCompare(b, "en"))
    .map((file) => ({ name: file.slice(0, -".ts".length), file }));
}
