// An extension with a sign or a space in it is left on, as happens with `\w`,
// which matches only letters, digits and `_`.
// Fails: test drops whatever follows the dot
export function moduleName(filename: string): string {
  return filename.replace(/(.)\.\w*$/, "$1");
}
