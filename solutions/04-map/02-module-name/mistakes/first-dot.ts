// Splitting at the first dot drops every extension, not only the last.
// Fails: test drops only the last extension
export function moduleName(filename: string): string {
  return filename.split(".")[0];
}
