// The name is cut at its first dot, so a name with several dots loses more than
// its last extension.
// Fails: test drops only the last extension
export function moduleName(filename: string): string {
  return filename.split(".")[0];
}
