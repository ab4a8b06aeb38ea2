// \w matches only letters, digits and "_", but an extension may hold anything.
// Fails: test drops whatever follows the dot
export function moduleName(filename: string): string {
  return filename.replace(/(.)\.\w*$/, "$1");
}
