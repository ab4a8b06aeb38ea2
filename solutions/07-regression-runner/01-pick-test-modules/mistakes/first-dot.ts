// Splitting at the first dot cuts `cart.test.ts` down to `cart`.
// Fails: test drops only the last extension
export type TestModule = { name: string; file: string };

export function pickTestModules(files: readonly string[]): TestModule[] {
  return files
    .filter((file) => /test\.ts$/i.test(file) && !file.startsWith("."))
    .sort((a, b) => a.localeCompare(b, "en"))
    .map((file) => ({ name: file.split(".")[0], file }));
}
