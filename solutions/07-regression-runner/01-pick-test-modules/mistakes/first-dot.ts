// The name is cut at its first dot, so `cart.test.ts` loses more than its
// extension and becomes `cart`.
// Fails: test drops only the last extension
export type TestModule = { name: string; file: string };

export function pickTestModules(files: readonly string[]): TestModule[] {
  return files
    .filter((file) => /test\.ts$/i.test(file) && !file.startsWith("."))
    .sort((a, b) => a.localeCompare(b, "en"))
    .map((file) => ({ name: file.split(".")[0], file }));
}
